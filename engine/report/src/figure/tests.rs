use super::*;

pub(crate) fn assert_no_text_overlaps(figure: &Figure) {
    let texts: Vec<_> = figure.texts().collect();
    for (i, (a, first)) in texts.iter().enumerate() {
        assert!(first.x0 >= 0.0 && first.x1 <= PAGE_WIDTH + 1e-9, "{a} is off the page");
        for (b, second) in &texts[..i] {
            assert!(!first.overlaps(*second), "{a} overlaps {b}");
        }
    }
}

#[test]
fn three_hundred_labels_of_one_point_all_find_room() {
    let mut drawing = Drawing::on_paper();
    (0..300).for_each(|i| _ = drawing.label((165.0, 10.0), format!("第{i}層 砂質土")));
    let figure = drawing.finish();
    assert_eq!(figure.texts().count(), 300);
    assert_no_text_overlaps(&figure);
}

#[test]
fn a_label_steps_off_a_line() {
    let mut drawing = Drawing::on_paper();
    drawing.line(&[(0.0, 10.0), (100.0, 10.0)], Pen::THIN).label((50.0, 10.0), "on the line");
    let figure = drawing.finish();
    let (_, area) = figure.texts().next().unwrap();
    assert!(area.y1 <= 10.0 || area.y0 >= 10.0);
}

#[test]
fn a_crowded_column_keeps_its_order_and_centres_on_the_crowd() {
    assert_eq!(labels::spread(&[0.0, 20.0, 20.0, 20.0, 50.0], 3.0, 0.0), [0.0, 17.0, 20.0, 23.0, 50.0]);
    assert_eq!(labels::spread(&[0.0, 0.0, 4.0], 3.0, 0.0), [0.0, 3.0, 6.0]);
}

#[test]
fn a_drawing_takes_the_largest_usual_scale_that_fits() {
    let mut drawing = Drawing::to_scale(Rect::new((0.0, 0.0), (10.0, 18.0)), Vertical::Up, (120.0, 100.0));
    drawing.line(&[(0.0, 0.0), (0.0, 18.0)], Pen::THIN);
    assert_eq!(drawing.covered().height(), 90.0);
    assert_eq!(drawing.finish().scale, Some(200.0));
}

#[test]
fn hatches_stay_inside_their_area_and_out_of_labels() {
    let hole = Rect::new((5.0, 5.0), (12.0, 8.0));
    let marks = hatch::marks(&[(0.0, 0.0), (30.0, 0.0), (0.0, 30.0)], Fill::Rock, &[hole]).unwrap();
    assert!(marks.strokes.len() > 20);
    for stroke in marks.strokes {
        assert!(stroke.iter().all(|p| p.0 > -1e-9 && p.1 > -1e-9 && p.0 + p.1 < 30.0 + 1e-9));
        assert!(!hole.grown(-1e-6).is_crossed_by(stroke));
    }
}

#[test]
fn charts_take_flat_empty_and_broken_data() {
    let sets = [vec![], vec![(1.0, 1.0)], vec![(0.0, 5.0), (f64::NAN, 1.0), (1e9, 5.0), (1e-9, f64::INFINITY)]];
    for points in sets {
        let series = vec![Series::line("a", points, Pen::nth(0)).filled(Fill::Diagonal)];
        let panels = vec![Panel { series: series.clone(), ..Panel::default() }; 4];
        let charts =
            [Chart { series, ..Chart::default() }.figure(), DepthCharts { panels, ..Default::default() }.figure()];
        for figure in charts {
            assert_no_text_overlaps(&figure);
            assert!(!figure.svg().contains("NaN") && !figure.svg().contains("inf"));
        }
    }
    assert_no_text_overlaps(&Bars::default().figure());
}

#[test]
fn a_name_stays_text_in_svg_and_dxf() {
    let mut drawing = Drawing::on_paper();
    drawing.text((0.0, 0.0), "<script>切ばり\n0\nEOF %%c");
    let figure = drawing.finish();
    assert!(figure.svg().contains("&lt;script&gt;切ばり 0 EOF"));
    let file = figure.dxf("髙 é");
    let (file, ..) = encoding_rs::SHIFT_JIS.decode(&file);
    assert!(file.contains("<script>切ばり 0 EOF ％％c\r\n") && file.contains("髙 \\U+00E9\r\n"));
}
