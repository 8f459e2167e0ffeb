use crate::support::{Desk, example};

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("a.toml", example("soldier-pile"));
    desk
}

#[test]
fn a_value_is_traced_to_its_inputs_and_sources() {
    let parts = ["embedment.chang", "_beta", "0.327", "出典:", "入力値", "layer.2.kh", "embedment_kh_layers"];
    desk().run("explain a.toml embedment.required").exits(0).prints(&parts);
}

#[test]
fn a_check_shows_both_sides_and_its_rule() {
    let parts = ["Check:", "OK", "<=", "Source:", "wall.bending_stress", "wall.moment", "Inputs"];
    desk().run("explain a.toml WALL.Bending --lang en").exits(0).prints(&parts);
}

#[test]
fn depth_cuts_the_trace_and_says_so() {
    let trace = desk().run("explain a.toml wall.bending_stress --depth 0 --format json").exits(0).json();
    assert_eq!(trace["values"].as_object().unwrap().keys().collect::<Vec<_>>(), ["wall.bending_stress"]);
    assert_eq!(trace["truncated"], true);
}

#[test]
fn nothing_that_a_check_reads_is_left_unexplained() {
    let desk = desk();
    for check in desk.run("check a.toml --format json").json()["checks"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|it| it["verdict"] == "ok")
    {
        let trace =
            desk.run(&format!("explain a.toml {} --format json", check["id"].as_str().unwrap())).exits(0).json();
        let reads = trace["values"].as_object().unwrap().values().filter_map(|value| value["reads"].as_array());
        for id in reads.flatten().map(|id| id.as_str().unwrap()) {
            assert!(trace["values"].get(id).or(trace["rules"].get(id)).is_some(), "{id} of {}", check["id"]);
        }
    }
}

#[test]
fn an_unknown_id_gets_the_nearest_and_none_gets_the_list() {
    desk().run("explain a.toml wall.momnet --lang en").refuses(&["did you mean wall.moment?"]);
    desk().run("explain a.toml").exits(0).prints(&["wall.moment", "wall.bending", "lagging.thickness"]);
}
