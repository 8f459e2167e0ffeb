//! The surface, layers and loads of a slope.

use crate::{
    objections::Objections,
    slip::validate::{check_extent, check_level, check_line},
};
use dodome_api::{
    project::{Level, Project, Slope},
    text,
};
use dodome_sheet::key;

pub fn check(project: &Project, slope: &Slope, found: &mut Objections) {
    check_line("slope.surface", None, &slope.surface, found);
    if project.retaining_wall.is_none() {
        check_extent("slope.surface", &slope.surface, found);
    } else if let Some(index) = slope.surface.iter().position(|&[x, _]| x >= 0.0) {
        found.add(
            key::item("slope.surface", index),
            text!(
                "擁壁があるとき、ここに書くのはつま先より前の地表だけです",
                "beside a wall, this is only the ground in front of the toe"
            ),
            text!(
                "つま先を原点とする x < 0 の点にし、背面の地表は backfill.surface に書いてください",
                "Give points with x < 0 from the toe; the ground behind is backfill.surface"
            ),
        );
    }
    check_level("slope.water", slope.water.as_ref(), found);
    for (index, load) in slope.loads.iter().enumerate() {
        let path = key::item("slope.loads", index);
        found.at_most(&path, ("from", Some(load.from)), ("to", Some(load.to)));
        if let (None, Some(first), Some(last)) = (&project.retaining_wall, slope.surface.first(), slope.surface.last())
            && (load.to <= first[0] || load.from >= last[0])
        {
            let cure =
                text!("from と to は地表面と同じ x 座標で書いてください", "Give from and to in the x of the surface");
            found.add(
                path,
                text!("荷重が地表面の範囲の外にあります", "the load lies beyond the ends of the surface"),
                cure,
            );
        }
    }
    check_layers(slope, found);
}

fn check_layers(slope: &Slope, found: &mut Objections) {
    let mut over = f64::INFINITY;
    for (index, layer) in slope.layers.iter().enumerate() {
        let path = key::item("slope.layers", index);
        let stated = [("bottom", layer.bottom.is_some())];
        if index + 1 == slope.layers.len() {
            found.keys(&path, &text!("最下層", "the last layer"), &stated, &[], &[]);
        } else {
            found.keys(&path, &text!("最下層より上の層", "a layer over the last"), &stated, &["bottom"], &[]);
        }
        found.at_most(&path, ("gamma", Some(layer.gamma)), ("gamma_sat", layer.gamma_sat));
        let path = format!("{path}.bottom");
        check_level(&path, layer.bottom.as_ref(), found);
        let heights = match &layer.bottom {
            Some(Level::Flat(y)) => vec![*y],
            Some(Level::Line(points)) => points.iter().map(|point| point[1]).collect(),
            None => Vec::new(),
        };
        if !heights.is_empty() && heights.iter().all(|&y| y >= over) {
            found.add(
                path,
                text!(
                    "この層の下面はどこでも上の層の下面以上の高さです",
                    "this bottom is nowhere under that of the layer above"
                ),
                text!(
                    "層は上から順に並べ、深さではなく y 座標（上向き）を書いてください",
                    "List the layers from the top, with heights (y up), not depths"
                ),
            );
        }
        over = heights.into_iter().reduce(f64::max).unwrap_or(over);
    }
}
