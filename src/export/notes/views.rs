//! The walk's tree, matrix and network as tables.

use super::prose::{paragraph, phrase};
use super::tables::{self, remark};
use crate::explain::call::Call;
use crate::explain::scene::Scene;
use crate::explain::working::listed;
use crate::export::paper::Part;
use crate::figure::network::Network;
use crate::notation::lowered;

pub(super) fn tree(scene: &Scene) -> Vec<Part> {
    let head = [
        "call",
        "coefficients",
        "at the powers of",
        "values found so far",
    ];
    let mut rows = vec![head.map(String::from).to_vec()];
    for depth in 0..=scene.problem().levels() {
        for call in scene.top().level(depth) {
            if call
                .parent()
                .is_none_or(|parent| parent.split_step() <= scene.at)
            {
                rows.push(vec![
                    call.name().into(),
                    format!("[{}]", listed(scene, call.coefficients())),
                    call.root().into(),
                    found(scene, call),
                ]);
            }
        }
    }
    vec![
        paragraph("The tree of calls, a level at a time from the top:"),
        tables::of_text(&rows),
    ]
}

fn found(scene: &Scene, call: Call) -> String {
    let mut values = Vec::new();
    for k in 0..call.size() {
        if let Some((value, tone)) = scene.show(call.slot(k)) {
            values.push(format!(
                "{} {}{}",
                call.value_name(k),
                value.stated(),
                remark(tone)
            ));
        }
    }
    if values.is_empty() {
        "none".to_owned()
    } else {
        values.join(", ")
    }
}

pub(super) fn matrix(scene: &Scene, worked_row: &str) -> Vec<Part> {
    let top = scene.top();
    let mut head = vec!["point".to_owned()];
    for (k, coefficient) in top.coefficients().enumerate() {
        head.push(format!(
            "times a{} = {}",
            lowered(k),
            scene.write(coefficient).text()
        ));
    }
    head.push("the sum".to_owned());
    let mut rows = vec![head];
    for (j, &value) in top.values().iter().enumerate() {
        let mut row = vec![String::from(top.point(j))];
        row.extend((0..top.size()).map(|k| scene.write_root((j * k) as i64).text()));
        row.push(format!(
            "{} {}",
            top.value_name(j),
            scene.write(value).stated()
        ));
        rows.push(row);
    }
    vec![tables::of_text(&rows), paragraph(worked_row)]
}

/// Every stage, since a reader cannot move from one to the next.
pub(super) fn network(scene: &Scene) -> Vec<Part> {
    let network = Network::new(scene, scene.problem().levels());
    let mut stages = Vec::new();
    let mut head = vec!["place".to_owned(), "input".to_owned()];
    for stage in &network.stages {
        let mut pairs = Vec::new();
        for crossing in &stage.butterflies {
            pairs.push(format!(
                "{} and {} with {}",
                crossing.upper, crossing.lower, crossing.twiddle
            ));
        }
        stages.push(phrase(&format!("Places {}.", pairs.join("; "))));
        head.push(format!("after {}", stage.heading));
    }
    head.push("which is".to_owned());

    let mut rows = vec![head];
    for (place, wire) in network.wires.iter().enumerate() {
        // The screen may put the place before the coefficient's name.
        let input = wire.input_name.rsplit(' ').next().unwrap_or_default();
        let mut row = vec![place.to_string()];
        row.extend(
            network
                .columns
                .iter()
                .map(|column| scene.write(column[place].value).text()),
        );
        row[1] = format!("{input} = {}", row[1]);
        row.push(wire.output_name.clone());
        rows.push(row);
    }
    vec![
        paragraph("The butterflies of each stage join these places, with these twiddles:"),
        Part::List(stages),
        tables::of_text(&rows),
    ]
}
