//! Declarative parts, and the declarations too small for a file of their own.

use super::*;

impl<'a> Analyser<'a> {
    pub(super) fn declarations(
        &mut self,
        nodes: impl Iterator<Item = ast::Declaration>,
    ) -> Vec<Item> {
        let mut items = Vec::new();
        let mark = self.reads.len();
        nodes.for_each(|node| self.declaration(&node, &mut items));
        self.reads.truncate(mark);
        items
    }

    pub(super) fn declaration(&mut self, node: &ast::Declaration, items: &mut Vec<Item>) {
        use ast::Declaration as Node;
        let mut one = |decl: Option<DeclId>| items.extend(decl.map(Item::Decl));
        match node {
            Node::TypeDeclaration(node) => one(self.type_declaration(node)),
            Node::SubtypeDeclaration(node) => {
                one(self.subtype_declaration(node.name(), node.subtype(), false))
            }
            Node::SubnatureDeclaration(node) => {
                one(self.subtype_declaration(node.name(), node.subnature(), true))
            }
            Node::SubprogramDeclaration(node) => one(self.subprogram(node.specification(), None)),
            Node::SubprogramBody(node) => one(self.subprogram(node.specification(), Some(node))),
            Node::PackageDeclaration(node) => one(self.package(node)),
            Node::PackageBody(node) => one(self.local_package_body(node)),
            Node::PackageInstantiation(node) => one(self.package_instance(node)),
            Node::AliasDeclaration(node) => one(self.alias(node)),
            Node::ComponentDeclaration(node) => one(self.component(node)),
            Node::AttributeDeclaration(node) => one(self.attribute_declaration(node)),
            Node::GroupTemplateDeclaration(node) => one(self.group_template(node)),
            Node::GroupDeclaration(node) => one(self.group(node)),
            Node::ObjectDeclaration(node) => self.objects(node, items),
            Node::BranchQuantityDeclaration(node) => self.branch_quantities(node, items),
            Node::NatureDeclaration(node) => self.nature_declaration(node, items),
            Node::SubprogramInstantiation(node) => self.subprogram_instance(node, items),
            Node::AttributeSpecification(node) => self.attribute_specification(node, items),
            Node::DisconnectionSpecification(node) => items.extend(self.disconnection(node)),
            Node::StepLimitSpecification(node) => items.extend(self.step_limit(node)),
            Node::ConfigurationSpecification(node) => self.configuration_specification(node),
            Node::UseClause(clause) => self.use_clause(clause),
            Node::WireConfiguration(node) => {
                let configuration = self.wire_configuration(node, items);
                items.extend(configuration);
            }
            Node::DimensionDeclaration(node) => self.dimension_declaration(node),
            Node::UnitDeclaration(node) => self.unit_declaration(node),
            Node::PslDeclaration(node) => {
                self.regions.properties.extend(Word::declared(node.name()).map(|word| word.name))
            }
        }
    }

    /// Runs `work` with the outer meanings of `words` hidden, as they are inside their declaration.
    pub(super) fn while_declaring<T>(
        &mut self,
        words: &[Word],
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.declaring, words.to_vec());
        let result = work(self);
        self.declaring = outer;
        result
    }

    /// Notes that a declaration has its body or value, which it may have only once.
    pub(super) fn mark_completed(&mut self, id: DeclId, word: Word) {
        if !self.completed.insert(id) {
            let message = format!("{} has been completed already", self.describe(id));
            self.error_about("duplicate-declaration", word.range, id, message);
        }
    }

    fn component(&mut self, node: &ast::ComponentDeclaration) -> Option<DeclId> {
        let id = self.new_decl(Word::declared(node.name())?, DeclKind::Component(Box::default()));
        self.open_scope(Some(id));
        let interface = self.interface(node.generic_clause(), node.port_clause());
        self.close_and_keep_scope();
        self.complete(id, DeclKind::Component(Box::new(interface)));
        self.make_visible(id);
        Some(id)
    }

    fn attribute_declaration(&mut self, node: &ast::AttributeDeclaration) -> Option<DeclId> {
        let ty = self.type_mark(node.type_mark());
        self.check_holds_values(ty, node.type_mark()?.span(), "an attribute");
        Some(self.declare(Word::declared(node.name())?, DeclKind::Attribute(ty)))
    }

    fn group_template(&mut self, node: &ast::GroupTemplateDeclaration) -> Option<DeclId> {
        let entries: Vec<_> = node.classes().collect();
        let last = entries.last()?;
        let classes =
            entries.iter().filter_map(|entry| entry.keyword()?.text()).map(Name::new).collect();
        let kind = DeclKind::GroupTemplate { classes, is_open: last.is_repeated() };
        Some(self.declare(Word::declared(node.name())?, kind))
    }

    fn group(&mut self, node: &ast::GroupDeclaration) -> Option<DeclId> {
        let is_template = |kind: &DeclKind| matches!(kind, DeclKind::GroupTemplate { .. });
        let template = self.declaration_named(node.template(), "a group template", is_template);
        if let Some(DeclKind::GroupTemplate { classes, is_open }) =
            template.map(|id| &self.decl(id).kind)
        {
            let names: Vec<_> =
                node.constituents().into_iter().flat_map(|list| list.names()).collect();
            let least = classes.len().saturating_sub(usize::from(*is_open));
            if names.len() < least || (!is_open && names.len() > least) {
                let message = format!(
                    "the template has {}, but this group has {}",
                    counted(least, "constituent"),
                    names.len()
                );
                self.error("invalid-declaration", node.span(), message);
            }
            for (name, class) in
                names.iter().zip(classes.iter().chain(classes.last().into_iter().cycle()))
            {
                let named = self.name(name);
                if self.named_entity(&named).is_some_and(|id| !self.is_of_class(id, class.as_str()))
                {
                    self.expected(&format!("a name of class `{class}`"), &named, name.span());
                }
            }
        }
        Some(self.declare(Word::declared(node.name())?, DeclKind::Group))
    }
}
