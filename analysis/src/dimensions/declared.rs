//! The dimensions that need no inference: those that attributes and the bundled packages give.

use rustc_hash::FxHashMap;

use super::{
    notation::{WrittenUnit, parse_unit},
    queries::annotations,
};
use crate::{database::Db, fold::Fold, hir::*, unit_cache::UnitCache};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Declared {
    pub(super) unit: WrittenUnit,
    /// As its `symbol` attribute has it.
    pub(super) symbol: Option<Name>,
}

impl Declared {
    pub(super) fn symbol(&self) -> String {
        self.symbol.map_or_else(|| self.unit.dimension.to_string(), |symbol| symbol.to_string())
    }
}

/// The units of the physical constants in `ieee`, each after the start of their names.
const CONSTANTS: [(&str, &str); 15] = [
    ("phys_q", "C"),
    ("phys_eps0", "F/m"),
    ("phys_mu0", "H/m"),
    ("phys_k", "J/K"),
    ("phys_gravity", "m/s^2"),
    ("phys_ctok", "K"),
    ("phys_c", "m/s"),
    ("phys_h", "J*s"),
    ("phys_eps_", "1"),
    ("phys_e_", "Pa"),
    ("phys_nu_", "1"),
    ("phys_rho_", "kg/m^3"),
    ("ambient_temperature", "K"),
    ("ambient_pressure", "Pa"),
    ("ambient_illuminance", "lx"),
];

/// The HIR of all units, as seen from one.
pub(super) struct Units<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) own: &'db Unit,
    all: UnitCache<'db>,
}

impl<'db> Lookup<'db> for Units<'db> {
    fn decl(&self, id: DeclId) -> &'db Decl {
        self.all.decl(id)
    }

    fn ty(&self, id: TypeId) -> &'db Type {
        self.all.ty(id)
    }
}

impl<'db> Units<'db> {
    pub(super) fn new(db: &'db dyn Db, unit: UnitId) -> Option<Units<'db>> {
        let all = UnitCache::new(db);
        Some(Units { db, own: all.unit(unit)?, all })
    }

    /// That of a real subtype, or of the elements of an array.
    pub(super) fn declared_for_type(&self, id: TypeId) -> Option<Declared> {
        let ty = self.ty(id);
        if let Some(own) = ty.decl.and_then(|decl| annotations(self.db, decl.unit).get(&decl)) {
            return *own;
        }
        match &ty.kind {
            TypeKind::Subtype(subtype) if let Some(dimension) = subtype.dimension => {
                Some(Declared { unit: WrittenUnit::coherent(dimension), symbol: None })
            }
            TypeKind::Subtype(subtype) => {
                let element = match subtype.constraint {
                    Some(Constraint::Array { element, .. }) => element,
                    _ => None,
                };
                let of_element = element.and_then(|element| self.declared_for_type(element));
                of_element.or_else(|| self.declared_for_type(subtype.parent))
            }
            TypeKind::Array { element, .. } => self.declared_for_type(*element),
            _ => None,
        }
    }

    pub(super) fn declared_for_object(&self, id: DeclId) -> Option<Declared> {
        match annotations(self.db, id.unit).get(&id) {
            Some(own) => *own,
            None => {
                // The subtype of a wire gives only its shape.
                let object = self.decl(id).object().filter(|object| object.class != Class::Wire)?;
                self.declared_for_type(object.ty)
            }
        }
    }

    /// The declarations of this unit that name a unit of measure, which may be one we do not know.
    pub(super) fn annotations(&self) -> FxHashMap<DeclId, Option<Declared>> {
        let mut texts = FxHashMap::<DeclId, [Option<String>; 2]>::default();
        for given in &self.own.attributes {
            let name = self.decl(given.attribute).name;
            if let Some(which) = ["unit", "symbol"].iter().position(|it| name == *it) {
                texts.entry(given.target).or_default()[which] = self.string(given.value);
            }
        }
        let read = |[unit, symbol]: [Option<String>; 2]| {
            // The full name comes first: `C` may be meant for degrees Celsius.
            let unit = unit.iter().chain(&symbol).find_map(|text| parse_unit(text))?;
            Some(Declared { unit, symbol: symbol.as_deref().map(Name::verbatim) })
        };
        let mut found = texts.into_iter().map(|(target, texts)| (target, read(texts))).collect();
        if self.own.id.is_bundled() {
            self.add_implied_annotations(&mut found);
        }
        found
    }

    /// The standard's packages give no attributes to their constants and vector subtypes.
    fn add_implied_annotations(&self, found: &mut FxHashMap<DeclId, Option<Declared>>) {
        let named: FxHashMap<_, _> =
            found.iter().map(|(&id, &unit)| (self.decl(id).name.as_str(), unit)).collect();
        for (index, decl) in (0..).zip(&self.own.decls) {
            let name = decl.name.as_str();
            let constant = CONSTANTS.iter().find(|(start, _)| name.starts_with(start));
            let declared = match constant {
                Some((_, symbol)) => parse_unit(symbol).map(|unit| Declared { unit, symbol: None }),
                None => name.strip_suffix("_vector").and_then(|scalar| *named.get(scalar)?),
            };
            found.extend(declared.map(|it| (DeclId { unit: self.own.id, index }, Some(it))));
        }
    }

    fn string(&self, constant: DeclId) -> Option<String> {
        match &self.constant_value(self.decl(constant).object()?.value.as_ref()?).kind {
            ExprKind::String(characters) => characters.iter().map(|&c| char::from_u32(c)).collect(),
            _ => None,
        }
    }
}
