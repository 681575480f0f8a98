//! The services with which code builds the hierarchy and its objects.

use amsel_analysis::{
    Diagnostic, Severity,
    hir::{Class, Loc},
};

use super::{Address, Halt, Machine, Trap};
use crate::{
    hierarchy::{Object, Region, RegionId},
    index::Id,
    ir::{DeclarationId, DeclarationKind, ElaborationService, Word},
    layout::Layout,
};

impl Machine<'_> {
    pub(super) fn serve_elaboration(
        &mut self,
        service: ElaborationService,
        values: &mut Vec<Word>,
        site: Loc,
    ) -> Result<(), Trap> {
        let mut results = Vec::new();
        match service {
            ElaborationService::Reserve => results.push(self.memory.reserve(values[0])?),
            ElaborationService::ReserveVariable => {
                let address = self.memory.reserve(values[0])?;
                let (plan, span) = (&mut self.analog.plan, (address, values[0]));
                plan.variables.push(span);
                plan.shared_variables
                    .extend(self.kernel.running_process().is_none().then_some(span));
                results.push(address);
            }
            ElaborationService::Enter(declaration) => {
                self.enter(declaration, values.first().copied())?
            }
            ElaborationService::Leave => self.region = self.hierarchy.regions[self.region].parent,
            ElaborationService::Create(declaration) => {
                results.push(self.declare(declaration, None, values)?)
            }
            ElaborationService::Name(declaration) => {
                self.declare(declaration, Some(values[0]), &values[1..])?;
            }
            ElaborationService::FindExternal(declaration) => {
                results = self.find_external(declaration, values)?
            }
            ElaborationService::HasExternal => {
                results.push(self.external_object(values)?.1.is_some().into())
            }
            ElaborationService::Defer(function) => {
                self.hierarchy.deferred.iter_mut().for_each(|it| it.push((function, values[0])))
            }
            ElaborationService::Exceed => {
                self.region = self.hierarchy.root();
                return Err(Trap::Limit(self.string(values[0], values[1])?));
            }
            ElaborationService::StartProcess { function, is_postponed, is_late } => {
                self.start_process(function, values, is_postponed, is_late)?;
            }
            ElaborationService::Unbound => self.warn_of_unbound(site),
            ElaborationService::IsTransient => results
                .push(Word::from(matches!(self.options.analysis, crate::Analysis::Transient))),
            ElaborationService::Here => results.push(self.region.index() as Word),
            ElaborationService::Path { with_entities } => {
                let region = RegionId::new(values[0] as usize);
                let path = self.hierarchy.vhdl_path(&self.program, region, with_entities);
                results.extend(self.new_string(&path)?);
            }
        }
        *values = results;
        Ok(())
    }

    fn warn_of_unbound(&mut self, site: Loc) {
        let name = self.hierarchy.path(&self.program, self.region);
        let message = format!("no entity is bound to `{name}`, so it does nothing");
        let error = Diagnostic::error("unbound-component", self.design.span(site), message);
        if self.diagnostics.iter().all(|earlier| earlier.span != error.span) {
            let help = "add an entity with the component's name, or a configuration that names one";
            self.diagnostics.push(Diagnostic {
                severity: Severity::Warning,
                help: Some(help.into()),
                ..error
            });
        }
    }

    fn enter(&mut self, declaration: DeclarationId, parameter: Option<Word>) -> Result<(), Trap> {
        let limits = &self.options.limits;
        let depth = self.hierarchy.regions[self.region].depth + 1;
        if depth > limits.hierarchy_depth {
            // The path would be a thousand names long.
            self.region = self.hierarchy.root();
            let limit = limits.hierarchy_depth;
            return Err(Trap::Limit(format!(
                "instances are nested more than {limit} deep; if the recursion does end, raise `hierarchy-depth` under `[limits]` in amsel.toml"
            )));
        }
        if self.hierarchy.regions.len() > limits.regions {
            let limit = limits.regions;
            return Err(Trap::Limit(format!(
                "the design has more than {limit} instances, blocks and processes; raise `design-size` under `[limits]` in amsel.toml"
            )));
        }
        let index = match (&self.program.declarations[declaration].kind, parameter) {
            (DeclarationKind::Iteration(ty), Some(value)) => Some(self.image(*ty, value).into()),
            _ => None,
        };
        let region = Region { parent: self.region, declaration: Some(declaration), index, depth };
        self.region = self.hierarchy.regions.push(region);
        Ok(())
    }

    /// Names an object, and creates it if it has no `existing` storage.
    pub(crate) fn declare(
        &mut self,
        declaration: DeclarationId,
        existing: Option<Address>,
        arguments: &[Word],
    ) -> Result<Address, Trap> {
        let DeclarationKind::Object { class, form, .. } =
            &self.program.declarations[declaration].kind
        else {
            return Ok(0);
        };
        let layout = Layout::new(&self.program, form, &mut arguments.iter().copied());
        // The kernel's own tables cost some tens of bytes for each byte of a signal.
        if *class == Class::Signal && layout.size as usize > self.options.limits.memory / 16 {
            return Err(Trap::OutOfMemory { limit: self.options.limits.memory });
        }
        let address = match existing {
            Some(address) => address,
            None => self.memory.reserve(layout.size)?,
        };
        let is_owner = existing.is_none();
        self.hierarchy.objects.push(Object {
            region: self.region,
            declaration,
            address,
            layout,
            is_owner,
        });
        Ok(address)
    }

    pub(crate) fn call_deferred(&mut self) -> Result<(), Halt> {
        let mut deferred = self.hierarchy.deferred.take().into_iter().flatten();
        deferred.try_for_each(|(function, frame)| self.call(function, &[frame]).map(drop))
    }

    /// The path of an external name, and the position of its object.
    fn external_object(&mut self, arguments: &[Word]) -> Result<(String, Option<usize>), Trap> {
        let path = self.string(arguments[0], arguments[1])?;
        let program = &self.program;
        let start = match arguments[2] {
            ..0 => self.hierarchy.root(),
            up => {
                let block =
                    self.hierarchy.enclosing_block(program, RegionId::new(arguments[3] as usize));
                self.hierarchy.ancestor(block, up)
            }
        };
        let position = self.hierarchy.find(program, start, &path);
        Ok((path, position))
    }

    fn find_external(
        &mut self,
        wanted: DeclarationId,
        arguments: &[Word],
    ) -> Result<Vec<Word>, Trap> {
        let (path, position) = self.external_object(arguments)?;
        let program = &self.program;
        let Some(object) = position.map(|position| &self.hierarchy.objects[position]) else {
            return Err(Trap::Error(format!("no object `{path}` has been elaborated")));
        };
        let kinds =
            (&program.declarations[wanted].kind, &program.declarations[object.declaration].kind);
        match kinds {
            (
                DeclarationKind::Object { class, form, .. },
                DeclarationKind::Object { class: found, form: actual, .. },
            ) if class == found && form.has_type_of(actual, program) => {}
            _ => {
                return Err(Trap::Error(format!(
                    "`{path}` does not have the class and type that its name gives"
                )));
            }
        }
        let mut results = vec![object.address];
        object.layout.list_bounds(&mut results);
        Ok(results)
    }
}
