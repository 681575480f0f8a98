//! Inserts a converter between each view and a net of another class.

use std::{ops::Range, rc::Rc};

use amsel_analysis::{
    Diagnostic,
    hir::{Class, Loc, Mode},
};

use super::{
    Converter, Net, Scalar, ViewId,
    nets::{Member, class_name},
};
use crate::{
    hierarchy::Region,
    ir::{ConverterCode, ConverterPort, Word},
    machine::{Address, Halt, Machine, Trap},
};

impl Machine<'_> {
    /// Makes a scalar of the net's class a port of the net.
    pub(super) fn join(&mut self, port: Address, mode: Mode, net: Net, site: Loc) {
        match net.class {
            Class::Signal => self.kernel.connect(port, net.address, self.size_of(net), mode, site),
            _ => self.analog.plan.join(port, net.address),
        }
    }

    fn size_of(&self, net: Net) -> Word {
        self.program.scalar_types[net.ty].width().size()
    }

    /// Gives the faults of the views that have no converter.
    pub(super) fn insert_converters(&mut self, views: &[ViewId]) -> Result<Vec<Diagnostic>, Halt> {
        let program = Rc::clone(&self.program);
        let mut faults = Vec::new();
        for &id in views {
            let mut scalar = 0;
            while scalar < self.wires.views[id].scalars.len() {
                let mut scalars = scalar..scalar + 1;
                if let Some(net) =
                    self.net_of((id, scalar)).filter(|net| net.class != self.class_of(id))
                {
                    match self.choose_converter(&program, (id, scalar), net) {
                        Some((code, frame)) => {
                            if code.ports.iter().any(|port| port.is_composite) {
                                scalars = 0..self.wires.views[id].scalars.len();
                            }
                            let site = self.wires.views[id].places[0];
                            self.insert(id, scalars.clone(), code, frame)
                                .map_err(|trap| self.halt(trap, site))?;
                        }
                        None => faults.push(self.no_converter((id, scalar), net)),
                    }
                }
                scalar = scalars.end;
            }
        }
        Ok(faults)
    }

    fn net_of(&self, (view, scalar): Member) -> Option<Net> {
        self.wires.net(self.wires.views[view].cell(scalar))
    }

    fn insert(
        &mut self,
        id: ViewId,
        scalars: Range<usize>,
        code: &ConverterCode,
        frame: Address,
    ) -> Result<(), Trap> {
        let (view, class) = (&self.wires.views[id], self.class_of(id));
        let wire = self.describe_wire(view.cell(scalars.start), scalars.len()).name;
        let own_name = wire
            .strip_prefix(&format!("{}.", self.hierarchy.path(&self.program, view.region)))
            .unwrap_or(&wire);
        let depth = self.hierarchy.regions[view.region].depth + 1;
        let region = Region {
            parent: view.region,
            declaration: Some(code.region),
            index: Some(own_name.into()),
            depth,
        };
        let (site, bounds) =
            (view.places[0], view.bounds.first_chunk().copied().unwrap_or([0, 1, 1]));
        let [left, step, length] = bounds;

        self.region = self.hierarchy.regions.push(region);
        let instance = self.report_step(self.region);
        self.call(code.function, &[frame, left, left + (length - 1) * step, step, length])?;
        let view_side = usize::from(code.ports[0].class != class);
        let sides = [view_side, 1 - view_side]
            .map(|side| (code.ports[side], std::mem::take(&mut self.wires.converter_ports[side])));
        let seen = |scalar| {
            let scalar = self.scalar((id, scalar));
            Some(Net { class, address: scalar.address, ty: scalar.ty })
        };
        let ends: [Vec<_>; 2] = [
            scalars.clone().map(seen).collect(),
            scalars.clone().map(|scalar| self.net_of((id, scalar))).collect(),
        ];
        for ((port, scalars), ends) in sides.iter().zip(ends) {
            self.attach(*port, scalars, &ends, site).ok_or_else(|| {
                let (entity, port) =
                    (self.design.decl(code.entity).spelling, self.design.decl(port.decl).spelling);
                Trap::Error(format!("port `{port}` of converter `{entity}` does not fit `{wire}`"))
            })?;
        }
        self.region = self.hierarchy.root();

        let ConverterCode { entity, architecture, specification, .. } = *code;
        let [view_port, net_port] = sides.map(|(port, _)| port.decl);
        self.wires.views[id].converters.push(Converter {
            entity,
            architecture,
            specification,
            instance,
            net_port,
            view_port,
            scalars,
        });
        Ok(())
    }

    /// Joins the scalars of a converter's port to `ends`, if they agree in class and size.
    fn attach(
        &mut self,
        port: ConverterPort,
        scalars: &[Scalar],
        ends: &[Option<Net>],
        site: Loc,
    ) -> Option<()> {
        for (scalar, end) in scalars.iter().zip(ends) {
            let width = |ty| self.program.scalar_types[ty].width();
            let end =
                end.filter(|end| end.class == port.class && width(end.ty) == width(scalar.ty))?;
            self.join(scalar.address, port.mode, end, site);
        }
        (scalars.len() == ends.len()).then_some(())
    }

    fn no_converter(&self, member: Member, net: Net) -> Diagnostic {
        let view = &self.wires.views[member.0];
        let wire = self.describe_wire(view.cell(member.1), 1).name;
        let [net_type, view_type] =
            [net.ty, self.scalar(member).ty].map(|ty| self.program.scalar_types[ty].name);
        let (net_class, view_class) = (class_name(net.class), class_name(self.class_of(member.0)));
        let mode = format!("{:?}", view.mode).to_lowercase();
        let message = format!(
            "wire `{wire}` became a {net_class} of `{net_type}`, and nothing converts that for its view as {mode} {view_class} of `{view_type}`"
        );
        let help = format!(
            "name a converter in the declarations around it:\n\
             for {net_class} all : {net_type}\n  for {view_class} all : {mode} {view_type} use entity work.CONVERTER;\nend for;"
        );
        Diagnostic {
            help: Some(help),
            ..Diagnostic::error("wire-without-converter", self.design.span(view.places[0]), message)
        }
    }
}
