//! What a foreign architecture asks for, read from its attribute and its entity.

use amsel_spice::{Generic, Interface};

use super::Complaint;
use crate::{
    bundled, classify::Classify, database::Db, fold::Fold, hir::*, standard::standard,
    unit_cache::UnitCache,
};

const FORM: &str = "the attribute must have the form \"spice FILE SUBCIRCUIT\"";

pub(super) struct Request {
    /// Of the architecture.
    pub(super) name: Name,
    pub(super) entity: DeclId,
    pub(super) file: String,
    pub(super) subcircuit: String,
    /// Absent after a fault in the entity. The error is a code and a message.
    pub(super) interface: Option<Result<Interface, (&'static str, String)>>,
    /// Those that are no numbers.
    pub(super) other_generics: Vec<String>,
}

impl Request {
    /// With the places of the attribute's name and value. Absent unless `unit` is a foreign architecture.
    pub(super) fn of(db: &dyn Db, unit: &Unit) -> Option<([Loc; 2], Result<Request, Complaint>)> {
        let units = UnitCache::new(db);
        let root = units.decl(unit.root);
        let DeclKind::Architecture(architecture) = &root.kind else { return None };
        let attribute = unit.attributes.iter().find(|it| {
            it.target == unit.root
                && it.attribute.unit == UnitId::STANDARD
                && units.decl(it.attribute).name == "foreign"
        })?;
        let value = units.decl(attribute.value).object()?.value.as_ref()?;
        let places = [units.decl(attribute.value).loc, value.loc];
        let formals = units.decl(architecture.entity).interface()?;
        let characters = units.fold_vector(value).unwrap_or_default().into_iter();
        let text: String = characters.filter_map(|it| char::from_u32(it as u32)).collect();

        let (tool, rest) = text.trim().split_once(char::is_whitespace).unwrap_or((text.trim(), ""));
        if !tool.eq_ignore_ascii_case("spice") {
            // Another tool's attribute may come with a body for all the others.
            let is_terminal = |&port: &DeclId| units.class(port) == Some(Class::Terminal);
            let needs_body = architecture.statements.is_empty()
                && formals.ports.iter().any(is_terminal)
                && value.kind != ExprKind::Error;
            return needs_body.then(|| (places, Err(Complaint::error("unsupported", FORM))));
        }
        let Some((file, subcircuit)) = rest.trim().rsplit_once(char::is_whitespace) else {
            return Some((places, Err(Complaint::error("invalid-specification", FORM))));
        };
        let (mut generics, mut other_generics) = (Vec::new(), Vec::new());
        for &generic in &formals.generics {
            let name = units.decl(generic).name.as_str().trim_matches('\\').to_lowercase();
            match units.as_real(generic) {
                Some(value) => generics.push(Generic { name, value }),
                None => other_generics.push(name),
            }
        }
        let ports: Option<Result<Vec<_>, _>> =
            formals.ports.iter().map(|&port| units.terminals(port)).collect();
        let request = Request {
            name: root.name,
            entity: architecture.entity,
            file: file.trim().trim_matches(['"', '\'']).to_owned(),
            subcircuit: subcircuit.to_owned(),
            interface: ports
                .map(|it| it.map(|ports| Interface { ports: ports.concat(), generics })),
            other_generics,
        };
        Some((places, Ok(request)))
    }
}

impl UnitCache<'_> {
    fn class(&self, id: DeclId) -> Option<Class> {
        Some(self.decl(id).object()?.class)
    }

    /// A generic's value as a primary of type `real`. A time counts in seconds.
    fn as_real(&self, generic: DeclId) -> Option<String> {
        let (name, ty) = (self.decl(generic).spelling, self.decl(generic).object()?.ty);
        if self.is_floating(ty) || self.is_integer(ty) {
            Some(format!("real({name})"))
        } else if self.same_type(ty, standard(self.db).time) {
            Some(format!("real'(0.0 + {name})"))
        } else {
            let is_boolean = self.same_type(ty, standard(self.db).boolean);
            is_boolean.then(|| format!("spice.functions.truth({name})"))
        }
    }

    /// The names of the scalar terminals of a port, from left to right.
    fn terminals(&self, port: DeclId) -> Option<Result<Vec<String>, (&'static str, String)>> {
        let (name, ty) = (self.decl(port).spelling, self.decl(port).object()?.ty);
        let nature = self.base(self.vector_element(ty).unwrap_or(ty));
        if self.is_error(nature) {
            return None;
        } else if self.class(port) != Some(Class::Terminal) {
            let message =
                format!("port `{name}` is not a terminal, as the pins of a subcircuit are");
            return Some(Err(("wrong-class", message)));
        } else if bundled::file(nature.unit.file).is_none() || self.ty(nature).name != "electrical"
        {
            let message = format!(
                "port `{name}` must have the nature `electrical` of `ieee.electrical_systems`"
            );
            return Some(Err(("nature-mismatch", message)));
        } else if !self.is_array(ty) {
            return Some(Ok(vec![name.to_string()]));
        }
        Some(match self.index_bounds(ty, 0) {
            Some(bounds @ Bounds { left: Scalar::Integer(left), direction, .. })
                if bounds.length() <= Some(100_000) =>
            {
                let step = if direction == Direction::To { 1 } else { -1 };
                let indices = (0..bounds.length()?).map(|it| i128::from(left) + step * it);
                Ok(indices.map(|index| format!("{name}({index})")).collect())
            }
            _ => Err(("not-static", format!("port `{name}` needs fixed bounds to pair with pins"))),
        })
    }
}
