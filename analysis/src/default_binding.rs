//! How a component is bound when nothing says: to the entity of its name, formal by formal.

use crate::{
    classify::{Classify, class_noun, mode_keyword},
    database::Db,
    diagnostic::listing,
    hir::*,
    items::{UnitKind, header},
    library::{Wanted, find_primary},
    shapes::{Indices, Shapes},
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum List {
    Generics,
    Ports,
}

impl List {
    fn of<'a>(self, lookup: &impl Lookup<'a>, owner: DeclId) -> &'a [DeclId] {
        match lookup.decl(owner).interface() {
            Some(interface) if self == List::Generics => &interface.generics,
            Some(interface) => &interface.ports,
            None => &[],
        }
    }
}

/// The entity is sought in the libraries that the instance sees, then in the component's own.
pub(crate) fn find_entity<'a>(
    db: &dyn Db,
    lookup: &impl Lookup<'a>,
    from: UnitId,
    component: DeclId,
    libraries: &[Name],
) -> Option<UnitId> {
    let decl = lookup.decl(component);
    let Interface { generics, ports } = decl.interface()?;
    let formals = generics.iter().chain(ports).map(|&formal| lookup.decl(formal).name).collect();
    let wanted = Wanted { formals, is_complete: true, ..Wanted::kind(UnitKind::Entity) };
    let places = libraries
        .iter()
        .map(|&library| (from, library))
        .chain([(component.unit, Name::new("work"))]);
    places
        .filter_map(|(from, library)| find_primary(db, from, library, decl.name, &wanted))
        .find(|&unit| header(db, unit).is_some_and(|header| header.kind == UnitKind::Entity))
}

/// The default generic or port map, or all that is wrong with it.
pub(crate) fn map<'a>(
    lookup: &impl Lookup<'a>,
    component: DeclId,
    entity: DeclId,
    list: List,
    loc: Loc,
) -> Result<Vec<Association>, Vec<String>> {
    let [locals, formals] = [component, entity].map(|owner| list.of(lookup, owner));
    let find = |among: &[DeclId], id| {
        among.iter().copied().find(|&it| lookup.decl(it).name == lookup.decl(id).name)
    };
    let [component, entity] = [component, entity].map(|owner| lookup.describe(owner));
    let unmatched = locals.iter().filter(|&&local| find(formals, local).is_none());
    let mut faults: Vec<_> = unmatched
        .map(|&local| format!("{entity} lacks {} of {component}", lookup.describe(local)))
        .collect();
    let associations = formals.iter().map(|&id| {
        let (Some(formal), local) = (lookup.decl(id).object(), find(locals, id)) else {
            return Association::Open;
        };
        let Some((local_id, local)) =
            local.and_then(|local| Some((local, lookup.decl(local).object()?)))
        else {
            return Association::Open;
        };
        let mut value = Expr {
            kind: ExprKind::Object(local_id),
            ty: local.ty,
            loc,
            staticness: Staticness::Dynamic,
        };
        if formal.class == Class::Wire || local.class == Class::Wire {
            if let Some(mismatch) = lookup.shape_mismatch(formal.ty, local.ty, Indices::SameLengths)
            {
                faults.push(format!(
                    "`{}` differs in shape between {entity} and {component}: {mismatch}",
                    lookup.decl(id).spelling
                ));
            }
            if formal.class != Class::Wire {
                // A view is known by its place, so each needs its own.
                value.loc = lookup.decl(local_id).loc;
                value = lookup.implied_view(value, id, formal.ty);
            }
        } else if let Some((in_entity, in_component)) = difference(lookup, formal, local) {
            let name = lookup.decl(id).spelling;
            faults.push(format!(
                "`{name}` is `{in_entity}` in {entity}, but `{in_component}` in {component}"
            ));
        }
        if list == List::Generics {
            value.staticness = Staticness::Global;
        }
        Association::of(value)
    });
    let associations = associations.collect();
    if faults.is_empty() { Ok(associations) } else { Err(faults) }
}

/// What is wrong if a map leaves formals open that need actuals.
pub(crate) fn unassociated<'a>(
    lookup: &impl Lookup<'a>,
    entity: DeclId,
    list: List,
    map: &[Association],
) -> Option<String> {
    let open =
        list.of(lookup, entity).iter().zip(map).filter(|(_, actual)| **actual == Association::Open);
    let needy = open
        .map(|(&id, _)| lookup.decl(id))
        .filter(|it| it.object().is_some_and(|it| needs_actual(lookup, it)));
    let names: Vec<_> = needy.map(|formal| formal.spelling).collect();
    (!names.is_empty()).then(|| {
        format!("the binding gives {} no actual for {}", lookup.describe(entity), listing(names))
    })
}

fn difference<'a>(
    lookup: &impl Lookup<'a>,
    formal: &Object,
    local: &Object,
) -> Option<(&'static str, &'static str)> {
    if formal.class != local.class {
        return Some((class_noun(formal.class), class_noun(local.class)));
    }
    if !lookup.same_type(formal.ty, local.ty) {
        return Some((lookup.type_name(formal.ty).as_str(), lookup.type_name(local.ty).as_str()));
    }
    let (formal, local) = formal.mode().zip(local.mode())?;
    (!modes_connect(formal, local)).then(|| (mode_keyword(formal), mode_keyword(local)))
}

/// Whether a port of mode `actual` may be the actual of one of mode `formal` (IEEE 1076-2008, 6.5.6.3).
pub(crate) fn modes_connect(formal: Mode, actual: Mode) -> bool {
    match formal {
        Mode::Linkage => true,
        Mode::In => actual != Mode::Linkage,
        Mode::Out | Mode::Inout | Mode::Buffer => !matches!(actual, Mode::In | Mode::Linkage),
    }
}

/// Whether it is an error to leave a formal open.
pub(crate) fn needs_actual<'a>(lookup: &impl Lookup<'a>, formal: &Object) -> bool {
    match formal.role {
        _ if lookup.is_error(formal.ty) => false,
        Role::Port(mode) if mode != Mode::In => !lookup.is_fully_constrained(formal.ty),
        _ => formal.value.is_none(),
    }
}
