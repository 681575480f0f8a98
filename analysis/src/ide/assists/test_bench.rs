//! Writes a test bench for an entity that cannot run on its own, at the end of its file.
//!
//! Every terminal is driven or loaded through an impedance, so that the system can be solved
//! whatever the model does with it.

use amsel_syntax::{
    SyntaxKind::*,
    SyntaxNode, TextSize,
    ast::{self, AstNode},
};

use super::{Assist, Cursor};
use crate::{
    classify::Classify,
    default_binding::needs_actual,
    hir::{Class, DeclId, Lookup, Mode, Name, Object, Scalar, TypeId, TypeKind},
    ide::{
        scope::Scope,
        semantics::Semantics,
        tokens::{self, Step},
    },
    standard::standard,
};

pub(super) fn assist(cursor: &Cursor) -> Option<Assist> {
    let semantics = cursor.semantics;
    let node = cursor.innermost(&[EntityDeclaration, ArchitectureBody])?;
    let is_in_header = tokens::own_token(node, IsKw).is_none_or(|it| cursor.offset <= it.start());
    (node.kind() == EntityDeclaration || is_in_header).then_some(())?;
    let entity = *semantics.parts_of(semantics.owner(node)?).last()?;
    let (decl, declaration) = (semantics.decl(entity), semantics.declaration_node(entity)?);
    let interface = decl.interface().filter(|_| !semantics.has_non_constant_generics(entity))?;
    let objects = |ids: &[DeclId]| {
        Vec::from_iter(ids.iter().filter_map(|&id| Some((id, semantics.decl(id).object()?))))
    };
    let (generics, ports) = (objects(&interface.generics), objects(&interface.ports));
    (!ports.is_empty() || generics.iter().any(|(_, it)| needs_actual(semantics, it)))
        .then_some(())?;

    let is_analog = ports.is_empty()
        || ports.iter().any(|(_, it)| it.class != Class::Signal || semantics.is_floating(it.ty));
    let mut bench = Bench {
        semantics,
        scope: semantics.scope_after(&declaration.last_token()?.previous()?)?,
        tick: if is_analog { "ms" } else { "us" },
        taken: Vec::new(),
        declarations: Vec::new(),
        statements: Vec::new(),
        inputs: 0,
        has_source: false,
        has_ground: false,
    };
    let stem =
        decl.spelling.as_str().trim_matches('\\').replace(|it: char| !it.is_alphanumeric(), "_");
    let names = (1..).map(|number| {
        format!("{stem}_bench{}", if number == 1 { String::new() } else { number.to_string() })
    });
    let name = names.take(100).find(|it| {
        semantics.library_unit(entity.unit, Name::new("work"), Name::new(it)).is_none()
    })?;
    let mut maps = String::new();
    for (keyword, formals) in [("generic", &generics), ("port", &ports)] {
        let association = |&(id, object): &(DeclId, &Object)| {
            Some(format!("      {} => {}", semantics.decl(id).spelling, bench.actual(id, object)?))
        };
        let lines: Vec<String> = formals.iter().map(association).collect::<Option<_>>()?;
        if !lines.is_empty() {
            maps += &format!("\n    {keyword} map (\n{}\n    )", lines.join(",\n"));
        }
    }

    let context =
        declaration.parent()?.children().filter(|it| ast::ContextItem::can_cast(it.kind()));
    let mut context = String::from_iter(context.map(|it| format!("{it}\n")));
    if lacks_timestep(semantics, entity)
        && bench.pace(&ports).is_some()
        && bench.scope.find("await_activation").is_none()
    {
        context += "library tdf;\nuse tdf.dataflow.all;\n";
    }
    let label = bench.fresh("dut");
    let [declarations, statements] = [bench.declarations, bench.statements]
        .map(|lines| String::from_iter(lines.iter().map(|it| format!("  {it}\n"))));
    let gap = |text: &str| if text.is_empty() { "" } else { "\n" };
    let text = format!(
        "{}\n{context}{}-- amsel: sim --stop 10{}\nentity {name} is\nend entity;\n\n\
         architecture test of {name} is\n{declarations}begin\n  {label} : entity work.{}{maps};\n{}{statements}end architecture;\n",
        if cursor.text.ends_with('\n') { "" } else { "\n" },
        gap(&context),
        bench.tick,
        decl.spelling,
        gap(&statements),
    );
    Some(Assist::inserting(
        format!("Generate a test bench for `{}`", decl.spelling),
        None,
        TextSize::of(cursor.text),
        text,
    ))
}

/// Whether an entity is a data-flow module that leaves its timestep to its neighbours.
fn lacks_timestep(semantics: &Semantics, entity: DeclId) -> bool {
    let parts = semantics.architecture_of(entity, None).into_iter().chain([entity]);
    let nodes = parts.filter_map(|it| semantics.declaration_node(it));
    let names = Vec::from_iter(nodes.flat_map(|it| crate::source::tokens(&it)).map(|it| it.name()));
    let has = |name: &str| names.iter().any(|it| *it == name);
    has("await_activation") && !has("timestep") && !has("set_timestep")
}

struct Bench<'s, 'a> {
    semantics: &'s Semantics<'a>,
    /// That at the end of the entity.
    scope: Scope<'s, 'a>,
    /// The unit of time. The run lasts ten.
    tick: &'static str,
    taken: Vec<String>,
    declarations: Vec<String>,
    statements: Vec<String>,
    /// How many logic inputs count along so far.
    inputs: u32,
    has_source: bool,
    has_ground: bool,
}

/// Whether one of the parts of a name, between underscores and digits, is among `words`.
fn suggests(name: Name, words: &[&str]) -> bool {
    name.as_str().split(|it: char| !it.is_alphabetic()).any(|part| words.contains(&part))
}

impl Bench<'_, '_> {
    fn fresh(&mut self, wanted: &str) -> String {
        let mut name = wanted.replace(|it: char| !it.is_alphanumeric() && it != '_', "");
        while self.scope.find(&name).is_some() || self.taken.contains(&name) {
            name.push('0');
        }
        self.taken.push_mut(name).clone()
    }

    /// Declares what a formal is associated with, under the formal's name, and stimulates it.
    fn actual(&mut self, id: DeclId, object: &Object) -> Option<String> {
        let semantics = self.semantics;
        let decl = semantics.decl(id);
        let node = ast::InterfaceObject::cast(semantics.declaration_node(id)?)?;
        let line = |node: &SyntaxNode| tokens::on_one_line(tokens::all_of(node));
        let (name, mut subtype) = (decl.spelling.to_string(), line(node.subtype()?.syntax()));
        let default = node.default().map(|it| line(it.syntax()));
        if object.class == Class::Constant {
            let value = default.unwrap_or_else(|| self.sample(object.ty));
            self.declarations.push(format!("constant {name} : {subtype} := {value};"));
            return Some(name);
        }
        if semantics.is_array(object.ty) && semantics.index_constraint(object.ty).is_none() {
            let range = |&index: &TypeId| match semantics.is_integer(index) {
                true if semantics.is_string_type(object.ty) && semantics.is_within(index, 0) => {
                    "7 downto 0".to_owned()
                }
                true => "1 to 2".to_owned(),
                false => semantics.type_name(index).to_string(),
            };
            subtype += &format!(
                "({})",
                Vec::from_iter(semantics.index_types(object.ty).iter().map(range)).join(", ")
            );
        }
        let is_input = object.mode() == Some(Mode::In);
        match object.class {
            Class::Terminal => return self.terminal(decl.name, name, &subtype, object.ty),
            Class::Quantity => {
                self.declarations.push(format!("quantity {name} : {subtype};"));
                if is_input {
                    let level =
                        self.step(&name, &semantics.type_name(object.ty).to_string(), object.ty);
                    self.equations(object.ty, &name, "", &|part| {
                        format!("{name}{part} == {level};")
                    });
                }
            }
            Class::Signal => {
                let start = is_input
                    .then(|| self.stimulate(decl.name, &name, object.ty))
                    .flatten()
                    .or(default);
                let start = start.map(|it| format!(" := {it}")).unwrap_or_default();
                self.declarations.push(format!("signal {name} : {subtype}{start};"));
            }
            _ => self.declarations.push(format!("wire {name} : {subtype};")),
        }
        Some(name)
    }

    /// Gives a data-flow module a timestep, through a module that reads one of its outputs.
    fn pace(&mut self, ports: &[(DeclId, &Object)]) -> Option<()> {
        let is_output = |it: &Object| it.class == Class::Signal && it.mode() == Some(Mode::Out);
        let name = self.semantics.decl(ports.iter().find(|(_, it)| is_output(it))?.0).spelling;
        let sample = self.fresh("sample");
        self.declarations
            .push(format!("attribute timestep of {name} : signal is 0.01 {};", self.tick));
        self.statements.extend([
            "process".into(),
            format!("  variable {sample} : {name}'subtype;"),
            "begin".into(),
            "  await_activation;".into(),
            format!("  {sample} := read({name});"),
            "end process;".into(),
        ]);
        Some(())
    }

    /// The first terminal gets a step, a supply 5 units, and the others a load.
    fn terminal(
        &mut self,
        folded: Name,
        name: String,
        subtype: &str,
        nature: TypeId,
    ) -> Option<String> {
        let semantics = self.semantics;
        let is_scalar = !semantics.is_composite(nature);
        if is_scalar && !self.has_ground && suggests(folded, &["gnd", "ground", "vss", "agnd"]) {
            self.has_ground = true;
            return Some(format!("{}'reference", semantics.type_name(nature)));
        }
        let across_type = semantics.ty(nature).nature?.across;
        let [across, through] = ["across", "through"].map(|it| self.fresh(&format!("{name}_{it}")));
        self.declarations.push(format!("terminal {name} : {subtype};"));
        self.declarations.push(format!("quantity {across} across {through} through {name};"));
        let is_output = suggests(folded, &["out", "output", "vout", "o"]);
        let source = match suggests(folded, &["vdd", "vcc", "supply", "avdd"]) {
            true => "5.0 + 0.1".to_owned(),
            false if self.has_source || is_output => "1.0e3".to_owned(),
            false => {
                self.has_source = true;
                let mark = semantics.type_name(across_type).to_string();
                format!("{} + 1.0", self.step(&name, &mark, across_type))
            }
        };
        self.equations(across_type, &across, "", &|part| {
            format!("{across}{part} == {source} * {through}{part};")
        });
        Some(name)
    }

    /// A quantity that steps from 0 to 1, of the type `mark` if that is a visible scalar.
    fn step(&mut self, name: &str, mark: &str, ty: TypeId) -> String {
        let is_usable = self.semantics.is_floating(ty) && self.scope.find(mark).is_some();
        let level = self.fresh(&format!("{name}_level"));
        self.declarations
            .push(format!("signal {level} : {} := 0.0;", if is_usable { mark } else { "real" }));
        self.statements.push(format!("{level} <= 1.0 after 1 {};", self.tick));
        format!("{level}'ramp(1.0e-5)")
    }

    /// One equation for each scalar of `quantity`; `part` selects what is left of it.
    fn equations(
        &mut self,
        ty: TypeId,
        quantity: &str,
        part: &str,
        equation: &dyn Fn(&str) -> String,
    ) {
        let semantics = self.semantics;
        let Some(element) = semantics.element_type(ty) else {
            for field in semantics.fields(ty) {
                self.equations(field.ty, quantity, &format!("{part}.{}", field.name), equation);
            }
            self.statements.extend((!semantics.is_composite(ty)).then(|| equation(part)));
            return;
        };
        let (mut indices, first) = (Vec::new(), self.statements.len());
        for dimension in 1..=semantics.index_types(ty).len() {
            let (label, index) = (self.fresh(&format!("each_{quantity}")), self.fresh("k"));
            let dimension = if dimension == 1 { String::new() } else { format!("({dimension})") };
            self.statements.push(format!(
                "{label} : for {index} in {quantity}{part}'range{dimension} generate"
            ));
            indices.push(index);
        }
        self.equations(element, quantity, &format!("{part}({})", indices.join(", ")), equation);
        self.statements[first + indices.len()..]
            .iter_mut()
            .for_each(|line| line.insert_str(0, "  "));
        self.statements.extend(indices.iter().map(|_| "end generate;".to_owned()));
    }

    /// Drives an input signal, and gives its first value. Logic inputs count through their values.
    fn stimulate(&mut self, folded: Name, name: &str, ty: TypeId) -> Option<String> {
        let (semantics, tick) = (self.semantics, self.tick);
        let levels = |ty| match semantics.base(ty) {
            base if base == standard(semantics.db).boolean => Some(["false", "true"]),
            base if base == standard(semantics.db).bit || semantics.is_std_ulogic(ty) => {
                Some(["'0'", "'1'"])
            }
            _ => None,
        };
        let (start, waveform) = match (levels(ty), semantics.vector_element(ty).and_then(levels)) {
            (Some([low, high]), _)
                if suggests(
                    folded,
                    &["rst", "reset", "rstn", "resetn", "nrst", "nreset", "arst", "clear"],
                ) =>
            {
                let is_inverted = suggests(folded, &["n", "b", "rstn", "resetn", "nrst", "nreset"]);
                let (active, idle) = if is_inverted { (low, high) } else { (high, low) };
                (active.to_owned(), format!("{idle} after 0.6 {tick}"))
            }
            (Some([low, _]), _) if suggests(folded, &["clk", "clock", "aclk", "sclk"]) => {
                (low.to_owned(), format!("not {name} after 0.25 {tick}"))
            }
            (Some([low, _]), _) => {
                self.inputs += 1;
                (
                    low.to_owned(),
                    format!("not {name} after {} {tick}", 1 << ((self.inputs - 1) % 3)),
                )
            }
            (_, Some([low, high])) => {
                (format!("(others => {low})"), format!("(others => {high}) after 5 {tick}"))
            }
            _ if semantics.is_floating(ty)
                && semantics.range_constraint(ty)
                    == semantics.range_constraint(standard(semantics.db).real) =>
            {
                ("0.0".to_owned(), format!("1.0 after 1 {tick}"))
            }
            _ if semantics.is_integer(ty)
                && semantics.is_within(ty, 0)
                && semantics.is_within(ty, 1) =>
            {
                ("0".to_owned(), format!("1 after 1 {tick}"))
            }
            _ => return None,
        };
        self.statements.push(format!("{name} <= {waveform};"));
        Some(start)
    }

    /// Some value of a type, for a generic that has no default.
    fn sample(&self, ty: TypeId) -> String {
        let semantics = self.semantics;
        let bounds = semantics.range_constraint(ty).and_then(|it| it.folded);
        let within = |value| bounds.filter(|it| !it.contains(value)).map_or(value, |it| it.high());
        match semantics.base_kind(ty) {
            TypeKind::Floating => semantics.image(ty, within(Scalar::Real(1.0))),
            TypeKind::Integer { .. } => semantics.image(ty, within(Scalar::Integer(4))),
            _ if semantics.base(ty) == semantics.base(standard(semantics.db).time) => {
                "1 ns".to_owned()
            }
            TypeKind::Enumeration { .. } => {
                semantics.image(ty, bounds.map_or(Scalar::Enum(0), |it| it.left))
            }
            TypeKind::Array { element, indices } => {
                indices.iter().fold(self.sample(*element), |inner, _| {
                    match semantics.index_constraint(ty) {
                        Some(_) => format!("(others => {inner})"),
                        None if semantics.base(ty) == standard(semantics.db).string => {
                            "\"\"".to_owned()
                        }
                        None => format!("({inner}, {inner})"),
                    }
                })
            }
            TypeKind::Record { fields } => {
                let elements =
                    fields.iter().map(|it| format!("{} => {}", it.name, self.sample(it.ty)));
                format!("({})", Vec::from_iter(elements).join(", "))
            }
            _ => format!("{}'right", semantics.type_name(ty)),
        }
    }
}

impl Semantics<'_> {
    /// Whether an integer subtype is known to have this value.
    fn is_within(&self, ty: TypeId, value: i64) -> bool {
        let range = self.range_constraint(ty);
        range.is_none_or(|it| it.folded.is_some_and(|it| it.contains(Scalar::Integer(value))))
    }
}
