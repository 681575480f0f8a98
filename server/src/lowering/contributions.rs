//! The `'contribution` of a view has only the view's own branches, but that of the terminal in its
//! place would have those of all the wire's users. So the view gets a terminal of its own, behind
//! an ammeter.

use amsel_analysis::hir::{Attribute, Class, DeclKind, Expr, ExprKind, Prefix};
use amsel_analysis::{Design, Span, TextRange};
use derive_visitor::{Drive, visitor_enter_fn};
use rustc_hash::FxHashMap;

use super::instance::Writer;
use super::nets::ViewId;
use super::objects::Object;
use super::{Facts, Outcome, types, unsupported};

/// By the place of the view.
pub(super) struct Contributions(FxHashMap<Span, Vec<Contribution>>);

struct Contribution {
    attribute: Span,
    /// What leads from the view to the prefix. Absent if an alias gives other bounds on the way.
    selectors: Option<Vec<Span>>,
}

impl Contributions {
    pub(super) fn new(design: &Design) -> Contributions {
        let mut all: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for unit in design.units() {
            unit.decls.drive(&mut visitor_enter_fn(|expr: &Expr| {
                if let ExprKind::Attribute { attribute: Attribute::Contribution, prefix, .. } =
                    &expr.kind
                    && let Prefix::Value(prefix) = prefix
                    && let Some((view, selectors)) = path_from_view(design, prefix)
                {
                    let attribute = design.span(expr.loc);
                    all.entry(view).or_default().push(Contribution { attribute, selectors });
                }
            }));
        }
        Contributions(all)
    }

    fn at<'a>(&'a self, places: &'a [Span]) -> impl Iterator<Item = &'a Contribution> {
        places.iter().filter_map(|place| self.0.get(place)).flatten()
    }
}

fn path_from_view(design: &Design, name: &Expr) -> Option<(Span, Option<Vec<Span>>)> {
    let span = design.span(name.loc);
    match &name.kind {
        ExprKind::View(_) => Some((span, Some(Vec::new()))),
        ExprKind::Object(id) => {
            let DeclKind::ObjectAlias { ty, target } = &design.decl(*id).kind else { return None };
            let keeps_bounds = *ty == target.ty || types::is_scalar(design, *ty);
            let (view, selectors) = path_from_view(design, target)?;
            Some((view, selectors.filter(|_| keeps_bounds)))
        }
        _ => {
            let prefix = name.prefix()?;
            let (view, mut selectors) = path_from_view(design, prefix)?;
            let range = TextRange::new(design.span(prefix.loc).range.end(), span.range.end());
            selectors.iter_mut().for_each(|it| it.push(Span { range, ..span }));
            Some((view, selectors))
        }
    }
}

impl Writer<'_, '_> {
    pub(super) fn needs_ammeter(&self, id: ViewId) -> bool {
        let Facts { nets, contributions, .. } = self.facts;
        contributions.at(&nets.view(id).places).next().is_some() && nets.is_shared(id)
    }

    /// Gives the name of the view's own terminal, which is joined to the terminal `net`.
    pub(super) fn ammeter(&mut self, id: ViewId, net: &str, at: Span) -> Outcome<String> {
        let Facts { nets, contributions, .. } = self.facts;
        let view = nets.view(id);
        let [name, drop, flow] = ["terminal", "drop", "contribution"]
            .map(|it| self.names.fresh(&format!("{}_{it}", nets.name(id.wire))));
        let subtype = self.subtype(view.ty, &view.bounds, &self.local_units(), at)?;
        self.declare(
            &Object { name: name.clone(), class: Class::Terminal, mode: None, subtype },
            at,
        );
        self.add_declaration(format!("quantity {drop} across {flow} through {net} to {name};"), at);
        self.frame.statements.extend(view.selectors.iter().map(|it| format!("{drop}{it} == 0.0;")));
        for Contribution { attribute, selectors } in contributions.at(&view.places) {
            let Some(selectors) = selectors else {
                return unsupported(*attribute, "the contribution of a view under other bounds");
            };
            let selectors = String::from_iter(selectors.iter().map(|&it| self.text(it)));
            self.edits.replace(*attribute, format!("{flow}{selectors}"));
        }
        Ok(name)
    }
}
