//! The formals of the call or map around the cursor.

use amsel_analysis::Cancelled;
use amsel_analysis::ide::{Parameter, Signature};
use tower_lsp::lsp_types::{
    Documentation, ParameterInformation, ParameterLabel, Position, SignatureHelp,
    SignatureInformation,
};

use super::View;
use super::markup::Markup;

pub(in crate::lsp) fn signature_help(
    view: &View,
    position: Position,
) -> Result<Option<SignatureHelp>, Cancelled> {
    let help = view.snapshot.signature_help(view.file, view.offset(position))?;
    Ok(help.map(|help| {
        let signatures = Vec::from_iter(help.signatures.into_iter().map(|it| signature(view, it)));
        let active_parameter = signatures[help.active].active_parameter;
        SignatureHelp { signatures, active_signature: Some(help.active as u32), active_parameter }
    }))
}

fn signature(
    view: &View,
    Signature { label, documentation, parameters, active }: Signature,
) -> SignatureInformation {
    let prose = |text: String| {
        (!text.is_empty()).then(|| {
            Documentation::MarkupContent(
                Markup::new(view.abilities.markdown.in_signatures).prose(&text).finish(),
            )
        })
    };
    // One past the last marks none; leaving it out would mark the first.
    let active_parameter = Some(active.unwrap_or(parameters.len()) as u32);
    let parameter = |Parameter { range, documentation }| ParameterInformation {
        label: match view.abilities.takes_label_offsets {
            true => ParameterLabel::LabelOffsets(
                [range.start, range.end].map(|at| label[..at].encode_utf16().count() as u32),
            ),
            false => ParameterLabel::Simple(label[range].into()),
        },
        documentation: prose(documentation),
    };
    let parameters = Some(parameters.into_iter().map(parameter).collect());
    SignatureInformation {
        label,
        documentation: prose(documentation),
        parameters,
        active_parameter,
    }
}
