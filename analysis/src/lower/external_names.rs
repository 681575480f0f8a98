//! External names, such as `<< signal .top.u1.s : bit >>`.

use super::{names::Named, *};

impl<'a> Analyser<'a> {
    pub(super) fn external_name(&mut self, node: &ast::ExternalName) -> Option<Named<'a>> {
        let (path, range) = (node.path()?, node.span());
        let class = objects::class_of(node.class()?);
        let ty = self.object_subtype(node.subtype(), class);
        if path.is_in_package() {
            return self.object_in_package(&path, class, ty);
        }
        let mut steps = Vec::new();
        for element in path.elements() {
            let index = element.index().map(|index| {
                let operand = self.operand(&index);
                self.value_alone(operand)
            });
            steps.push((Word::of(&element.token()?).name, index));
        }
        let up = (!path.is_absolute()).then(|| path.levels_up() as u32);
        let kind = ExprKind::External(Box::new(ExternalName { class, up, path: steps }));
        let staticness =
            if class == Class::Constant { Staticness::Global } else { Staticness::Dynamic };
        let expr = self.expr(kind, ty, range, staticness);
        Some(Named::Value(self.typed(expr, range)))
    }

    fn object_in_package(
        &mut self,
        path: &ast::ExternalPath,
        class: Class,
        ty: TypeId,
    ) -> Option<Named<'a>> {
        let mut words = path.elements().filter_map(|it| Some(Word::of(&it.token()?)));
        let (library, Some(unit)) = (words.next()?, words.next()) else {
            self.error(
                "wrong-class",
                path.span(),
                "this path needs a library, a package and an object",
            );
            return None;
        };
        let mut named = Named::Decl(self.named_unit(library.name, unit)?);
        for word in words {
            let Named::Decl(package) = named else {
                self.expected("a package", &named, path.span());
                return None;
            };
            let meaning = self.member(package, word, path.span());
            named = self.denote(meaning, word, path.span());
        }
        let operand = self.operand_of(named, path.span());
        let object = self.resolve(operand, ty);
        self.require_class(&object, class, "this external name");
        Some(Named::Value(self.typed(object, path.span())))
    }
}
