//! Interface lists: generics, ports and parameters.

use super::*;

/// What an interface list declares.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum List {
    Generics,
    Ports,
    Parameters,
}

impl<'a> Analyser<'a> {
    pub(super) fn interface(
        &mut self,
        generics: Option<ast::GenericClause>,
        ports: Option<ast::PortClause>,
    ) -> Interface {
        let generics = self.generics(generics);
        Interface {
            generics,
            ports: self.interface_list(ports.and_then(|it| it.list()), List::Ports),
        }
    }

    pub(super) fn generics(&mut self, clause: Option<ast::GenericClause>) -> Vec<DeclId> {
        self.interface_list(clause.and_then(|it| it.list()), List::Generics)
    }

    pub(super) fn interface_list(
        &mut self,
        node: Option<ast::InterfaceList>,
        list: List,
    ) -> Vec<DeclId> {
        use ast::InterfaceDeclaration as Node;
        let (references, reads) = (self.references.len(), self.reads.len());
        let mut formals = Vec::new();
        for node in source::interface_declarations(node) {
            match &node {
                Node::InterfaceObject(object) => self.interface_objects(object, list, &mut formals),
                Node::InterfaceType(node) => formals.extend(self.generic_type(node)),
                Node::InterfaceSubprogram(node) => formals.extend(self.generic_subprogram(node)),
                Node::InterfacePackage(node) => formals.extend(self.generic_package(node)),
            }
        }
        self.reads.truncate(reads);
        if self.is_1993() {
            let own =
                self.references[references..].iter().filter(|(_, decl)| formals.contains(decl));
            for (range, decl) in own.copied().collect::<Vec<_>>() {
                let message = format!(
                    "in VHDL-93, {} cannot be used in its own interface list",
                    self.describe(decl)
                );
                self.error("invalid-declaration", range, message);
            }
        }
        formals
    }

    fn interface_objects(
        &mut self,
        node: &ast::InterfaceObject,
        list: List,
        formals: &mut Vec<DeclId>,
    ) {
        let words = source::words(node.names());
        let object = self.while_declaring(&words, |this| this.interface_object(node, list));
        for word in words {
            formals.push(self.declare(word, object.clone().into()));
        }
    }

    fn interface_object(&mut self, node: &ast::InterfaceObject, list: List) -> Object {
        let written = node.mode().map(mode_of);
        let class = match (node.class(), list, written) {
            (Some(class), ..) => objects::class_of(class),
            (None, List::Ports, _) => Class::Signal,
            (None, List::Parameters, Some(mode)) if mode != Mode::In => Class::Variable,
            _ => Class::Constant,
        };
        let has_no_mode = matches!(class, Class::Terminal | Class::File | Class::Wire);
        let mode = if has_no_mode { Mode::Inout } else { written.unwrap_or(Mode::In) };
        let role = match list {
            List::Generics => Role::Generic,
            List::Ports => Role::Port(mode),
            _ => Role::Parameter(mode),
        };
        let ty = self.object_subtype(node.subtype(), class);
        let value = node.default().map(|value| self.initial_value(&value, class, ty));
        let detail = if node.is_bus() { Detail::Guarded(SignalKind::Bus) } else { Detail::None };
        let object = Object { value, detail, ..Object::new(class, role, ty) };
        self.check_formal(&object, node.span());
        object
    }

    fn generic_type(&mut self, node: &ast::InterfaceType) -> Option<DeclId> {
        let word = Word::declared(node.name())?;
        let id = self.new_decl(word, DeclKind::Error);
        let ty = self.new_type(id, TypeKind::Incomplete);
        self.complete(id, DeclKind::Type(ty));
        self.make_visible(id);
        self.implicit_operations(ty, word.range);
        Some(id)
    }
}

pub(super) fn mode_of(mode: ast::Mode) -> Mode {
    match mode {
        ast::Mode::In => Mode::In,
        ast::Mode::Out => Mode::Out,
        ast::Mode::Inout => Mode::Inout,
        ast::Mode::Buffer => Mode::Buffer,
        ast::Mode::Linkage => Mode::Linkage,
    }
}
