//! The operations that a type declaration implies, and the start of `std.standard`.

use super::*;
use Builtin::*;

const EQUALITY: [(&str, Builtin); 2] = [("\"=\"", Equal), ("\"/=\"", NotEqual)];
const ORDERING: [(&str, Builtin); 4] =
    [("\"<\"", Less), ("\"<=\"", LessEqual), ("\">\"", Greater), ("\">=\"", GreaterEqual)];
const EXTREMES: [(&str, Builtin); 2] = [("minimum", Minimum), ("maximum", Maximum)];
const MATCHING: [(&str, Builtin); 6] = [
    ("\"?=\"", MatchEqual),
    ("\"?/=\"", MatchNotEqual),
    ("\"?<\"", MatchLess),
    ("\"?<=\"", MatchLessEqual),
    ("\"?>\"", MatchGreater),
    ("\"?>=\"", MatchGreaterEqual),
];
const LOGIC: [(&str, Builtin); 6] = [
    ("\"and\"", And),
    ("\"or\"", Or),
    ("\"nand\"", Nand),
    ("\"nor\"", Nor),
    ("\"xor\"", Xor),
    ("\"xnor\"", Xnor),
];
const SHIFTS: [(&str, Builtin); 6] = [
    ("\"sll\"", Sll),
    ("\"srl\"", Srl),
    ("\"sla\"", Sla),
    ("\"sra\"", Sra),
    ("\"rol\"", Rol),
    ("\"ror\"", Ror),
];
const SIGNS: [(&str, Builtin); 3] = [("\"+\"", Identity), ("\"-\"", Negate), ("\"abs\"", Abs)];
const SUMS: [(&str, Builtin); 2] = [("\"+\"", Add), ("\"-\"", Subtract)];
const PRODUCTS: [(&str, Builtin); 2] = [("\"*\"", Multiply), ("\"/\"", Divide)];
const REMAINDERS: [(&str, Builtin); 2] = [("\"mod\"", Mod), ("\"rem\"", Rem)];
const NOT: [(&str, Builtin); 1] = [("\"not\"", Not)];
const TO_STRING: [(&str, Builtin); 1] = [("to_string", ToString)];

/// Declares the operations of one type, which share their parameters.
struct Operations<'b, 'a> {
    analyser: &'b mut Analyser<'a>,
    at: TextRange,
    parameters: Vec<(&'static str, TypeId, DeclId)>,
}

impl Operations<'_, '_> {
    fn object(&mut self, name: &str, object: Object) -> DeclId {
        self.analyser.new_decl(Word::implied(name, self.at), object.into())
    }

    fn formal(&mut self, name: &str, class: Class, mode: Mode, ty: TypeId) -> DeclId {
        self.object(name, Object::new(class, Role::Parameter(mode), ty))
    }

    fn constant(&mut self, name: &'static str, ty: TypeId) -> DeclId {
        if let Some(&(.., id)) = self.parameters.iter().find(|it| it.0 == name && it.1 == ty) {
            return id;
        }
        let id = self.formal(name, Class::Constant, Mode::In, ty);
        self.parameters.push((name, ty, id));
        id
    }

    fn declare(
        &mut self,
        names: &[(&str, Builtin)],
        parameters: &[DeclId],
        result: Option<TypeId>,
    ) {
        for &(name, builtin) in names {
            let subprogram = Subprogram {
                generics: Vec::new(),
                parameters: parameters.to_vec(),
                result,
                is_pure: true,
                completes: None,
                implementation: Implementation::Builtin(builtin),
                default: None,
                instance: None,
            };
            self.analyser
                .declare(Word::implied(name, self.at), DeclKind::Subprogram(Box::new(subprogram)));
        }
    }

    fn unary(&mut self, names: &[(&str, Builtin)], operand: TypeId, result: TypeId) {
        let parameter = self.constant(if names == TO_STRING { "value" } else { "l" }, operand);
        self.declare(names, &[parameter], Some(result));
    }

    fn binary(&mut self, names: &[(&str, Builtin)], left: TypeId, right: TypeId, result: TypeId) {
        let parameters = [self.constant("l", left), self.constant("r", right)];
        self.declare(names, &parameters, Some(result));
    }

    fn signs_and_sums(&mut self, ty: TypeId) {
        self.unary(&SIGNS, ty, ty);
        self.binary(&SUMS, ty, ty, ty);
    }

    fn of_type(&mut self, ty: TypeId) {
        let (std, kind) = (self.analyser.std, self.analyser.base_kind(ty));
        let ty = self.analyser.base(ty);
        match kind {
            TypeKind::File(element) => return self.of_file(ty, *element),
            TypeKind::Protected { .. } | TypeKind::Error => return,
            _ => self.binary(&EQUALITY, ty, ty, std.boolean),
        }
        if self.analyser.is_scalar(ty) {
            self.of_scalar(ty);
        } else if let Some(element) = self.analyser.vector_element(ty) {
            self.of_vector(ty, element);
        } else if let TypeKind::Access(_) = kind {
            let pointer = self.formal("p", Class::Variable, Mode::Inout, ty);
            self.declare(&[("deallocate", Deallocate)], &[pointer], None);
        }
    }

    fn is_logic(&self, ty: TypeId) -> bool {
        [self.analyser.std.bit, self.analyser.std.boolean].contains(&self.analyser.base(ty))
    }

    fn can_match(&self, ty: TypeId) -> bool {
        self.analyser.base(ty) == self.analyser.std.bit || self.analyser.is_std_ulogic(ty)
    }

    fn of_scalar(&mut self, ty: TypeId) {
        let std = self.analyser.std;
        self.binary(&ORDERING, ty, ty, std.boolean);
        self.binary(&EXTREMES, ty, ty, ty);
        self.unary(&TO_STRING, ty, std.string);
        if self.analyser.is_physical(ty) {
            self.signs_and_sums(ty);
            for factor in [std.integer, std.real] {
                self.binary(&PRODUCTS, ty, factor, ty);
                self.binary(&PRODUCTS[..1], factor, ty, ty);
            }
            self.binary(&PRODUCTS[1..], ty, ty, TypeId::UNIVERSAL_INTEGER);
            self.binary(&REMAINDERS, ty, ty, ty);
        } else if self.analyser.literals(ty).is_empty() {
            self.signs_and_sums(ty);
            self.binary(&PRODUCTS, ty, ty, ty);
            self.binary(&[("\"**\"", Power)], ty, std.integer, ty);
            if self.analyser.is_integer(ty) {
                self.binary(&REMAINDERS, ty, ty, ty);
            }
        }
        if self.is_logic(ty) {
            self.binary(&LOGIC, ty, ty, ty);
            self.unary(&NOT, ty, ty);
            let signal = self.formal("s", Class::Signal, Mode::In, ty);
            let edges = [("rising_edge", RisingEdge), ("falling_edge", FallingEdge)];
            self.declare(&edges, &[signal], Some(std.boolean));
        }
        if self.can_match(ty) {
            self.binary(&MATCHING, ty, ty, ty);
        }
    }

    fn of_vector(&mut self, ty: TypeId, element: TypeId) {
        let (std, analyser) = (self.analyser.std, &*self.analyser);
        let literals = analyser.literals(element);
        let is_text = !literals.is_empty()
            && literals.iter().all(|&it| analyser.decl(it).name.as_str().starts_with('\''));
        let (is_discrete, is_scalar) = (analyser.is_discrete(element), analyser.is_scalar(element));
        let operand = if is_scalar { analyser.base(element) } else { element };
        for (left, right) in [(ty, ty), (ty, operand), (operand, ty), (operand, operand)] {
            self.binary(&[("\"&\"", Concatenate)], left, right, ty);
        }
        if is_scalar {
            self.unary(&EXTREMES, ty, operand);
        }
        if is_discrete {
            self.binary(&ORDERING, ty, ty, std.boolean);
            self.binary(&EXTREMES, ty, ty, ty);
        }
        if is_text {
            self.unary(&TO_STRING, ty, std.string);
        }
        if self.is_logic(element) {
            for (left, right) in [(ty, ty), (ty, operand), (operand, ty)] {
                self.binary(&LOGIC, left, right, ty);
            }
            self.unary(&LOGIC, ty, operand);
            self.unary(&NOT, ty, ty);
            self.binary(&SHIFTS, ty, std.integer, ty);
        }
        if self.can_match(element) {
            self.binary(&MATCHING[..2], ty, ty, operand);
        }
    }

    fn of_file(&mut self, ty: TypeId, element: TypeId) {
        let std = self.analyser.std;
        let file = self.formal("f", Class::File, Mode::Inout, ty);
        let name = self.constant("external_name", std.string);
        let read_mode = ExprKind::Literal(Scalar::Enum(0));
        let value =
            Some(self.analyser.expr(read_mode, std.file_open_kind, self.at, Staticness::Local));
        let kind = Object::new(Class::Constant, Role::Parameter(Mode::In), std.file_open_kind);
        let kind = self.object("open_kind", Object { value, ..kind });
        let status = self.formal("status", Class::Variable, Mode::Out, std.file_open_status);
        let (read, written) = (
            self.formal("value", Class::Variable, Mode::Out, element),
            self.constant("value", element),
        );
        self.declare(&[("file_open", FileOpen)], &[file, name, kind], None);
        self.declare(&[("file_open", FileOpenStatus)], &[status, file, name, kind], None);
        self.declare(&[("file_close", FileClose), ("flush", Flush)], &[file], None);
        self.declare(&[("read", Read)], &[file, read], None);
        if self.analyser.is_array(element) && self.analyser.index_constraint(element).is_none() {
            let length = self.formal("length", Class::Variable, Mode::Out, std.natural);
            self.declare(&[("read", ReadLength)], &[file, read, length], None);
        }
        self.declare(&[("write", Write)], &[file, written], None);
        self.declare(&[("endfile", Endfile)], &[file], Some(std.boolean));
    }

    /// What `std.standard` has beyond the operations of each type's class.
    fn of_standard(&mut self, bit_vector: TypeId) {
        let std = self.analyser.std;
        let (integer, real) = (TypeId::UNIVERSAL_INTEGER, TypeId::UNIVERSAL_REAL);
        self.binary(&PRODUCTS, real, integer, real);
        self.binary(&PRODUCTS[..1], integer, real, real);
        self.unary(&[("\"??\"", Condition)], std.bit, std.boolean);
        for (ty, name, option) in [
            (std.real, "digits", std.natural),
            (std.real, "format", std.string),
            (std.time, "unit", std.time),
        ] {
            let parameters = [self.constant("value", ty), self.constant(name, option)];
            self.declare(&TO_STRING, &parameters, Some(std.string));
        }
        let radices = [
            ("to_bstring", ToString),
            ("to_binary_string", ToString),
            ("to_ostring", ToOctalString),
            ("to_octal_string", ToOctalString),
            ("to_hstring", ToHexString),
            ("to_hex_string", ToHexString),
        ];
        let value = self.constant("value", bit_vector);
        self.declare(&radices, &[value], Some(std.string));
    }
}

impl<'a> Analyser<'a> {
    fn operations(&mut self, at: TextRange) -> Operations<'_, 'a> {
        Operations { analyser: self, at, parameters: Vec::new() }
    }

    pub(super) fn implicit_operations(&mut self, ty: TypeId, at: TextRange) {
        // Those of `std.standard` need types that come later in it.
        if self.id != UnitId::STANDARD {
            self.operations(at).of_type(ty);
        }
    }

    pub(super) fn standard_declarations(&mut self, node: &ast::PackageDeclaration) -> Vec<Item> {
        let at = source::head(node.syntax());
        for (name, kind) in [
            ("?", TypeKind::Error),
            ("universal_integer", TypeKind::UniversalInteger),
            ("universal_real", TypeKind::UniversalReal),
        ] {
            let (base, name, loc, staticness) =
                (self.next_type(), Name::new(name), self.loc(at), Staticness::Local);
            self.put_type(
                base,
                Type { name, decl: None, loc, base, kind, nature: None, staticness },
            );
        }
        self.operations(at).signs_and_sums(TypeId::UNIVERSAL_INTEGER);
        self.operations(at).signs_and_sums(TypeId::UNIVERSAL_REAL);
        let mut items = Vec::new();
        for declaration in node.declarations() {
            self.declaration(&declaration, &mut items);
            if let Some(&Item::Decl(id)) = items.last() {
                let decl = self.decl(id);
                self.std.note(id, decl);
            }
        }
        for index in 0..self.types.len() as u32 {
            let id = TypeId { unit: self.id, index };
            let ty = self.ty(id);
            if ty.base == id {
                let at = ty.loc.range(self);
                self.operations(at).of_type(id);
                if ty.name == "bit_vector" {
                    self.operations(at).of_standard(id);
                }
            }
        }
        items
    }

    /// Whether a subprogram is other than one that is predefined only since VHDL-2008.
    pub(super) fn exists_in_revision(&self, signature: &Signature) -> bool {
        if !self.is_1993() {
            return true;
        } else if !signature.is_implicit {
            return !signature.is_mixed_operator();
        }
        let types: Vec<_> = signature.types().collect();
        match self.builtin(signature.decl) {
            Some(And | Or | Nand | Nor | Xor | Xnor) => matches!(types[..], [a, b] if a == b),
            Some(Mod | Rem) => !self.is_physical(types[0]),
            Some(Minimum | Maximum | ToString | ToOctalString | ToHexString) => false,
            Some(RisingEdge | FallingEdge | Flush | Condition) => false,
            _ => true,
        }
    }

    /// The literals, units and implicit operations that were declared with a type.
    pub(super) fn companions(&self, ty: TypeId) -> Vec<DeclId> {
        let base = self.base(ty);
        let Some(owner) = self.ty(base).decl else { return Vec::new() };
        let mut found = match &self.ty(base).kind {
            TypeKind::Enumeration { literals: named } | TypeKind::Physical { units: named } => {
                named.clone()
            }
            _ => Vec::new(),
        };
        // The operations of `std.standard` are visible everywhere as it is.
        if owner.unit != UnitId::STANDARD {
            let count = match owner.unit == self.id {
                true => self.decls.len(),
                false => self.unit(owner.unit).map_or(0, |unit| unit.decls.len()),
            };
            let later = (owner.index + 1..count as u32).map(|index| DeclId { index, ..owner });
            let own = later.take_while(|&id| !matches!(self.decl(id).kind, DeclKind::Type(_)));
            found.extend(own.filter(|&id| self.builtin(id).is_some()));
        }
        found
    }
}
