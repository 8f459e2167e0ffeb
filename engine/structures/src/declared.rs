//! Holds the inputs that a project states against those that its rules declare.

use dodome_api::{project::Project, rules::InputPlace};
use dodome_sheet::{key, mistake::Mistakes, sheet::Sheet};

pub fn vet(sheet: &mut Sheet, project: &Project) -> Result<(), Mistakes> {
    let mut mistakes = sheet.vet_inputs(&project.inputs, None, "inputs");
    let facing = project.facing.as_ref().and_then(|facing| facing.ground.as_ref());
    let grounds = [("ground.layers", project.ground.as_ref()), ("facing.ground.layers", facing)];
    let layers = grounds.into_iter().filter_map(|(list, ground)| Some((list, ground?))).flat_map(|(list, ground)| {
        ground.layers.iter().enumerate().map(move |(index, layer)| (list, index, InputPlace::Layer, &layer.inputs))
    });
    let supports =
        project.supports.iter().enumerate().map(|(index, it)| ("supports", index, InputPlace::Support, &it.inputs));
    for (list, index, place, inputs) in layers.chain(supports).filter(|(.., inputs)| !inputs.is_empty()) {
        mistakes.extend(sheet.vet_inputs(inputs, Some(place), &key::child(&key::item(list, index), "inputs")));
    }
    if mistakes.is_empty() { Ok(()) } else { Err(Mistakes(mistakes)) }
}
