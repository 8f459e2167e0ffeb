//! Every public path of the release, with its signature, fields, variants and traits. It only has to compile.
//!
//! Generated from the release's rustdoc JSON. A line that fails is a broken promise: mend the crate, never the line.

#![allow(unused)]

use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};
use std::{error::Error, fmt::{Debug, Display}, hash::Hash, path::{Path, PathBuf}, sync::Arc};
use {dodome_api as api, dodome_host as host, dodome_mechanics as mechanics, dodome_report as report};

const _: () = { use dodome_api::{Basis, Check, Choice, Identity, Lang, Literal, Measure, PressureRule, Registration, Row, RuleError, RuleFile, Standard, Structure, Text, Topic, abi, export, formula, message, project, register, rules, text}; };
const _: () = { use dodome_api::abi::{Call, ENTRY_NAME, Entry, FAILED, INTERFACE_VERSION, OK, PANICKED, UNSUPPORTED, Writer, panic_message, serve}; };
const _: () = { use dodome_api::formula::{Context, Datum, Derivation, Fault, Formula, Function, Literal, MAX_DEPTH, MAX_LENGTH, Math, Name, Naming, Operator, Quantity, Style, SyntaxError, number}; };
const _: () = { use dodome_api::message::{EVALUATE, EvaluateReply, EvaluateRequest, IDENTIFY, IdentifyReply, RULES, RulesReply, RulesRequest, evaluate}; };
const _: () = { use dodome_api::project::{Age, Analysis, Anchor, AnchorPileModel, BackAnalysis, Backfill, Bay, BearingGround, BoltGrade, Bounds, Brace, CaseKind, Cover, CutFace, Debris, DepthRange, DesignSettings, Earthquake, EarthquakeLevel, Earthwork, Excavation, Facing, Fence, Fixing, Footing, Force, Foundation, Frame, Ground, GroundClass, Improvement, Installation, IntermediatePile, Layer, Level, LoadCase, Masonry, Method, Names, Neighbour, PassiveSoil, Prices, Project, Region, Reinforcement, RetainingWall, RetainingWallType, SeismicLayer, ShearKey, SheetProperties, Slab, Slip, SlipCircle, SlipMethod, SlipPlane, SlipSearch, Slope, SlopeLayer, SlopeLoad, Soil, Stage, Steel, Stiffening, Strip, Support, SupportType, SurveyPoint, ThrustCoefficients, ThrustMethod, TieRod, Variable, Wall, WallType, WaterProfile}; };
const _: () = { use dodome_api::rules::{Adoption, Basis, CheckRule, Citation, Confirmation, ExpectedVerdict, FORMAT, FactorRule, FormulaRule, Lookup, Publication, Relation, RuleFile, SectionRule, SectionShape, Source, Stricter, TestCase, Topic}; };
const _: () = { use dodome_host::{case, compare, diagram, edit, files, import, input, mistake, outcome, plugins, procedure, rerun, rules, search, sections, sheet, spelling, vocabulary}; };
const _: () = { use dodome_host::case::{Case}; };
const _: () = { use dodome_host::compare::{Borrowed, CheckCell, CheckRow, Comparison, Difference, Likeness, Route, RuleDifferences, RulePair, Step, Turn, ValueCell, ValueRow, compare, headlines, order, rule_differences}; };
const _: () = { use dodome_host::diagram::{Arrow, Diagram, Forces, Runout, Sketch, SlipArc, SlipSection, Stratum, Surcharge, WallSection, Xy}; };
const _: () = { use dodome_host::edit::{Draft}; };
const _: () = { use dodome_host::files::{FileError, Reach, create_folder, decode, limits, read, read_text, write_atomically}; };
const _: () = { use dodome_host::files::limits::{CELLS, FILE_BYTES, INCLUDES, ITEMS, LAYERS, MISTAKES, RESULT_BYTES, SHEETS, TOML_BYTES, UNPACKED_BYTES, XML_DEPTH, XML_NODES, check_size}; };
const _: () = { use dodome_host::import::{Imported, Layer, Remark, import}; };
const _: () = { use dodome_host::input::{Document, Origin, Role, key, lacks_a_key, parse_pack, parse_project, read_pack, read_project, survey, validate}; };
const _: () = { use dodome_host::input::key::{child, item}; };
const _: () = { use dodome_host::mistake::{Mistake, Mistakes}; };
const _: () = { use dodome_host::outcome::{Cell, CheckResult, Curve, FileHash, Heading, How, Label, Note, Outcome, Overall, Override, PluginHash, PluginKind, Profile, Provenance, Scope, Side, Table, Value, Verdict, Working}; };
const _: () = { use dodome_host::plugins::{Finding, PATH_VARIABLE, Registry, TestReport, TestResult, configured_paths, plugins_at}; };
const _: () = { use dodome_host::procedure::{check, run, structure}; };
const _: () = { use dodome_host::rerun::{Change, Part, Rerun, Saved, read}; };
const _: () = { use dodome_host::rules::{Body, Code, Computation, Criterion, Effect, Expression, Guard, Layer, Recipe, Rule, RuleSet, Rules, Test}; };
const _: () = { use dodome_host::search::{Column, Design, DesignOptions, Effect, Effort, Finding, Input, MOST_CANDIDATES, MOST_POINTS, Measure, Objective, Obstacle, Point, Progress, Proposal, Quantities, Range, Sensitivity, SensitivityOptions, Setting, Sweep, SweepOptions, Tornado, Trade, TradePoint, Turn, Varied, Watch, design, relocated, sensitivity, sweep}; };
const _: () = { use dodome_host::sections::{HDimensions, Section, Shape, catalogue, find}; };
const _: () = { use dodome_host::sheet::{At, Gap, Mark, Optional, Recording, Sheet}; };
const _: () = { use dodome_host::spelling::{fold, narrow, natural, nearest, number, one_line, quoted}; };
const _: () = { use dodome_host::vocabulary::{Term, VOCABULARY, Vocabulary, Words}; };
const _: () = { use dodome_mechanics::{anchor_pile, beam, movement, plane, slip, staged, statics, wedge}; };
const _: () = { use dodome_mechanics::anchor_pile::{Pile, lost_depth}; };
const _: () = { use dodome_mechanics::beam::{Beam, Failure, Link, Mechanism, Mesh, RIGID, Restraint, Spring, State, Support, solve, solve_pair}; };
const _: () = { use dodome_mechanics::movement::{Deflection}; };
const _: () = { use dodome_mechanics::plane::{Line, Point, Polygon, Polyline, PolylineError, Strip}; };
const _: () = { use dodome_mechanics::slip::{Arc, Balance, Body, Circle, CircleError, Edge, Forces, Found, Goal, Layer, Mass, Method, Search, Section, Slice, Slope}; };
const _: () = { use dodome_mechanics::staged::{Analysis, Face, Ground, Method, Peak, Prop, Response, Stage, Stiffening, Wall, analyse}; };
const _: () = { use dodome_mechanics::statics::{Balance, Diagram, HeaveCircles, NetWater, Piece, Span, first_holding, trace}; };
const _: () = { use dodome_mechanics::wedge::{Block, CutFace, Fill, Unbounded, Water, Wedge}; };
const _: () = { use dodome_report::{BROWSER_SETTING, Detail, Document, Error, Format, Plain, PlainCell, drawings, figure, number, screen}; };
const _: () = { use dodome_report::drawings::{Placed, SECTION, figures, overlays, profile, section, sweep_plots, tornadoes, trade_off, waterfall}; };
const _: () = { use dodome_report::figure::{Axis, Bar, Bars, Chart, Dash, DepthCharts, Drawing, Figure, Fill, Key, Label, Marker, PAGE_WIDTH, Panel, Pen, Point, Rect, Series, Side, Vertical, View, Zone, text_width, usual_scale}; };
const _: () = { use dodome_report::number::{decimals_for, decimals_of, fixed, ratio, signed, trimmed, unit}; };
const _: () = { use dodome_report::screen::{Kind, chapters, comparison, explanation, html, overview, rules}; };

fn _1(a: api::Basis) { use api::Basis as E; match a { E::Reproduced | E::Documented | E::Unconfirmed | E::User => {} _ => {} } }
fn _2() where api::Basis: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _3<S: api::Check>(a: &S) { let _: &str = S::id(a); }
fn _4<S: api::Check>(a: &S, b: api::Row<'_>) { let _: Result<api::Measure, api::RuleError> = S::measure(a, b); }
fn _5<S: api::Choice>() { let _ = S::ALL; }
fn _6<S: api::Choice>(a: S) { let _: &'static str = S::id(a); }
fn _7<S: api::Choice>(a: S) { let _: api::Text = S::title(a); }
fn _8<S: api::Choice>(a: S) { let _: &'static [&'static str] = S::aliases(a); }
fn _9(a: api::Identity) { let _: &String = &a.id; let _: &api::Text = &a.name; let _: &Vec<String> = &a.aliases; let _: &Option<String> = &a.extends; let _: &Vec<api::Structure> = &a.structures; }
fn _10(a: impl Into<String>, b: api::Text) { let _: api::Identity = api::Identity::new(a, b); }
fn _11(a: api::Identity, b: impl Into<String>) { let _: api::Identity = api::Identity::extending(a, b); }
fn _12(a: api::Identity, b: &[api::Structure]) { let _: api::Identity = api::Identity::covering(a, b); }
fn _13(a: api::Identity, b: &[&str]) { let _: api::Identity = api::Identity::known_as(a, b); }
fn _14() where api::Identity: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _15(a: api::Lang) { use api::Lang as E; match a { E::Ja | E::En => {} } }
fn _16<T>(a: api::Lang, b: T, c: T) { let _: T = api::Lang::pick(a, b, c); }
fn _17() where api::Lang: Clone + Copy + Debug + Default + DeserializeOwned + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _18(a: api::Literal) { use api::Literal as E; match a { E::Number(_) | E::Word(_) | E::Flag(_) => {} } }
fn _19(a: &api::Literal) { let _: api::formula::Datum<'_> = api::Literal::datum(a); }
fn _20() where api::Literal: Clone + Debug + DeserializeOwned + Display + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _21(a: api::Measure) { let _: &f64 = &a.demand; let _: &f64 = &a.limit; let _ = api::Measure { demand: a.demand, limit: a.limit }; }
fn _22() where api::Measure: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _23<S: api::PressureRule>(a: &S) { let _: &str = S::id(a); }
fn _24<S: api::PressureRule>(a: &S, b: &[api::Row<'_>]) { let _: Result<Vec<f64>, api::RuleError> = S::pressures(a, b); }
fn _25(a: api::Registration) { let _: &&'static dyn api::Standard = &a.0; let _ = api::Registration { 0: a.0 }; }
fn _26() where api::Registration: Send + Sync {}
fn _27<'a>(a: &'a [String], b: &'a [api::Literal]) { let _: api::Row<'a> = <api::Row<'a>>::new(a, b); }
fn _28<'a>(a: &api::Row<'a>, b: &str) { let _: Result<f64, api::RuleError> = <api::Row<'a>>::number(a, b); }
fn _29<'a>(a: &api::Row<'a>, b: &str) { let _: Result<&'a str, api::RuleError> = <api::Row<'a>>::word(a, b); }
fn _30<'a>(a: &api::Row<'a>, b: &str) { let _: Result<bool, api::RuleError> = <api::Row<'a>>::flag(a, b); }
fn _31(a: api::RuleError) { use api::RuleError as E; match a { E::Unreadable(_) | E::NoInput(_) | E::NotImplemented(_) | E::Failed(_) => {} _ => {} } }
fn _32() where api::RuleError: Clone + Debug + Display + Eq + Error + PartialEq + Send + Sync {}
fn _33(a: api::RuleFile) { let _: &Option<u32> = &a.format; let _: &Option<String> = &a.id; let _: &Option<api::Text> = &a.name; let _: &Option<String> = &a.extends; let _: &Option<String> = &a.borrowed_from; let _: &Option<api::Topic> = &a.topic; let _: &IndexMap<String, api::rules::Publication> = &a.publications; let _: &IndexMap<String, api::rules::Adoption> = &a.adopt; let _: &IndexMap<String, api::rules::FactorRule> = &a.factors; let _: &IndexMap<String, api::rules::FormulaRule> = &a.formulas; let _: &IndexMap<String, api::rules::FormulaRule> = &a.pressures; let _: &Vec<api::rules::CheckRule> = &a.checks; let _: &IndexMap<String, api::rules::Confirmation> = &a.confirm; let _: &IndexMap<String, api::rules::SectionRule> = &a.sections; let _: &Vec<api::rules::TestCase> = &a.tests; }
fn _34(a: &[&str]) { let _: Result<Vec<api::RuleFile>, api::RuleError> = api::RuleFile::parse_all(a); }
fn _35() where api::RuleFile: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _36<S: api::Standard>(a: &S) { let _: api::Identity = S::identity(a); }
fn _37<S: api::Standard>(a: &S) { let _: Result<Vec<api::RuleFile>, api::RuleError> = S::rules(a); }
fn _38<S: api::Standard>(a: &S) { let _: Vec<Box<dyn api::PressureRule>> = S::pressure_rules(a); }
fn _39<S: api::Standard>(a: &S) { let _: Vec<Box<dyn api::Check>> = S::checks(a); }
fn _40<S: api::Standard>(a: &S) { let _: Result<Vec<api::RuleFile>, api::RuleError> = S::lend(a); }
fn _41(a: api::Structure) { use api::Structure as E; match a { E::Excavation | E::RetainingWall | E::Slope => {} _ => {} } }
fn _42() where api::Structure: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _43(a: impl Into<Arc<str>>, b: impl Into<Arc<str>>) { let _: api::Text = api::Text::new(a, b); }
fn _44(a: impl Into<Arc<str>>) { let _: api::Text = api::Text::same(a); }
fn _45(a: impl FnMut(api::Lang) -> String) { let _: api::Text = api::Text::each(a); }
fn _46(a: &api::Text, b: api::Lang) { let _: &str = api::Text::get(a, b); }
fn _47(a: &api::Text, b: &str, c: &api::Text) { let _: api::Text = api::Text::join(a, b, c); }
fn _48(a: &api::Text) { let _: bool = api::Text::is_empty(a); }
fn _49() where api::Text: Clone + Debug + Default + DeserializeOwned + Display + Eq + Hash + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _50(a: api::Topic) { use api::Topic as E; match a { E::Conditions | E::Ground | E::Pressure | E::Analysis | E::Embedment | E::Wall | E::Members | E::Base | E::Neighbours | E::Debris | E::Thrust | E::Stability | E::Body | E::Slip | E::Other => {} _ => {} } }
fn _51() where api::Topic: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _52() { let _: &&str = &api::abi::ENTRY_NAME; }
fn _53(a: api::abi::Entry) { let _: &u32 = &a.interface_version; let _: &Option<api::abi::Call> = &a.call; let _ = api::abi::Entry { interface_version: a.interface_version, call: a.call }; }
fn _54() where api::abi::Entry: Send + Sync {}
fn _55() { let _: &i32 = &api::abi::FAILED; }
fn _56() { let _: &u32 = &api::abi::INTERFACE_VERSION; }
fn _57() { let _: &i32 = &api::abi::OK; }
fn _58() { let _: &i32 = &api::abi::PANICKED; }
fn _59() { let _: &i32 = &api::abi::UNSUPPORTED; }
fn _60(a: api::abi::Writer) { let _: &*mut _ = &a.context; let _: &_ = &a.write; let _ = api::abi::Writer { context: a.context, write: a.write }; }
fn _61() { let _ = api::abi::panic_message; }
fn _62() { let _ = api::abi::serve; }
fn _63<'a, S: api::formula::Context<'a>>(a: &mut S, b: usize) { let _: Result<api::formula::Datum<'a>, S::Error> = S::value(a, b); }
fn _64<'a, S: api::formula::Context<'a>>(a: &mut S, b: usize, c: f64) { let _: Result<f64, S::Error> = S::lookup(a, b, c); }
fn _65<'a, S: api::formula::Context<'a>>(a: &mut S, b: usize) { let _: bool = S::is_stated(a, b); }
fn _66<'a, S: api::formula::Context<'a>>(a: &mut S, b: api::formula::Fault) { let _: S::Error = S::fault(a, b); }
fn _67<'a>(a: api::formula::Datum<'a>) { use api::formula::Datum as E; match a { E::Number(_) | E::Word(_) | E::Flag(_) => {} } }
fn _68(a: api::formula::Datum<'_>) { let _: Result<f64, api::formula::Fault> = <api::formula::Datum<'_>>::number(a); }
fn _69(a: api::formula::Datum<'_>) { let _: Result<bool, api::formula::Fault> = <api::formula::Datum<'_>>::flag(a); }
fn _70(a: api::formula::Derivation) { let _: &api::formula::Math = &a.math; let _: &Vec<api::formula::Math> = &a.conditions; let _: &Option<usize> = &a.governing; let _ = api::formula::Derivation { math: a.math, conditions: a.conditions, governing: a.governing }; }
fn _71() where api::formula::Derivation: Clone + Debug + PartialEq + Send + Sync {}
fn _72(a: api::formula::Fault) { use api::formula::Fault as E; match a { E::DivisionByZero | E::NotFinite | E::NotNumber | E::NotTest | E::Unknown | E::Fails => {} _ => {} } }
fn _73(a: api::formula::Fault) { let _: api::Text = api::formula::Fault::message(a); }
fn _74() where api::formula::Fault: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _75<'a, C: api::formula::Naming<'a>>(a: &'a api::formula::Formula, b: &mut C) { let _: Result<api::formula::Derivation, C::Error> = api::formula::Formula::derive(a, b); }
fn _76<'a, C: api::formula::Naming<'a>>(a: &'a api::formula::Formula, b: &mut C) { let _: Result<Vec<api::formula::Math>, C::Error> = api::formula::Formula::reasons(a, b); }
fn _77<'a, C: api::formula::Context<'a>>(a: &'a api::formula::Formula, b: &mut C) { let _: Result<api::formula::Datum<'a>, C::Error> = api::formula::Formula::evaluate(a, b); }
fn _78(a: &str) { let _: Result<api::formula::Formula, api::formula::SyntaxError> = api::formula::Formula::parse(a); }
fn _79(a: &api::formula::Formula) { let _: &str = api::formula::Formula::text(a); }
fn _80(a: &api::formula::Formula, b: &api::formula::Formula) { let _: bool = api::formula::Formula::means_the_same(a, b); }
fn _81(a: &api::formula::Formula) { let _: &[api::formula::Name] = api::formula::Formula::names(a); }
fn _82() where api::formula::Formula: Clone + Debug + PartialEq + Send + Sync {}
fn _83(a: api::formula::Function) { use api::formula::Function as E; match a { E::Sqrt | E::Abs | E::Exp | E::Ln | E::Sin | E::Cos | E::Tan | E::Asin | E::Acos | E::Atan | E::AtanRad | E::Min | E::Max | E::RoundUp => {} } }
fn _84(a: api::formula::Function) { let _: &'static str = api::formula::Function::name(a); }
fn _85() where api::formula::Function: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _86() { let _: &usize = &api::formula::MAX_DEPTH; }
fn _87() { let _: &usize = &api::formula::MAX_LENGTH; }
fn _88(a: api::formula::Math) { use api::formula::Math as E; match a { E::Number(_) | E::Word(_) | E::Pi | E::Quantity(_) | E::Lookup(_, _) | E::Negate(_) | E::Binary(_, _, _) | E::Call(_, _) => {} } }
fn _89(a: &api::formula::Math, b: api::formula::Style) { let _: u8 = api::formula::Math::precedence(a, b); }
fn _90<'a>(a: &'a api::formula::Math, b: &mut impl FnMut(&'a api::formula::Quantity)) { let _: () = api::formula::Math::each_quantity(a, b); }
fn _91(a: &api::formula::Math, b: api::formula::Style) { let _: String = api::formula::Math::print(a, b); }
fn _92(a: &api::formula::Math) { let _: String = api::formula::Math::print_condition(a); }
fn _93() where api::formula::Math: Clone + Debug + PartialEq + Send + Sync {}
fn _94(a: api::formula::Name) { let _: &String = &a.id; let _: &bool = &a.called; let _: &Vec<String> = &a.words; let _ = api::formula::Name { id: a.id, called: a.called, words: a.words }; }
fn _95() where api::formula::Name: Clone + Debug + Eq + PartialEq + Send + Sync {}
fn _96<'a, S: api::formula::Naming<'a>>(a: &mut S, b: usize) { let _: (Arc<str>, Arc<str>) = S::identify(a, b); }
fn _97(a: api::formula::Operator) { use api::formula::Operator as E; match a { E::Or | E::And | E::Less | E::AtMost | E::Greater | E::AtLeast | E::Equal | E::Unequal | E::Add | E::Subtract | E::Multiply | E::Divide | E::Power => {} } }
fn _98(a: api::formula::Operator) { let _: u8 = api::formula::Operator::precedence(a); }
fn _99(a: api::formula::Operator) { let _: &'static str = api::formula::Operator::sign(a); }
fn _100(a: api::formula::Operator) { let _: Option<api::formula::Operator> = api::formula::Operator::opposite(a); }
fn _101(a: api::formula::Operator, b: f64, c: f64) { let _: bool = api::formula::Operator::holds(a, b, c); }
fn _102() where api::formula::Operator: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _103(a: api::formula::Quantity) { let _: &Arc<str> = &a.id; let _: &Arc<str> = &a.symbol; let _: &api::Literal = &a.value; let _ = api::formula::Quantity { id: a.id, symbol: a.symbol, value: a.value }; }
fn _104() where api::formula::Quantity: Clone + Debug + PartialEq + Send + Sync {}
fn _105(a: api::formula::Style) { use api::formula::Style as E; match a { E::Symbols | E::Numbers => {} } }
fn _106() where api::formula::Style: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _107(a: api::formula::SyntaxError) { let _: &usize = &a.column; let _: &api::Text = &a.message; let _ = api::formula::SyntaxError { column: a.column, message: a.message }; }
fn _108() where api::formula::SyntaxError: Clone + Debug + Display + Eq + Error + PartialEq + Send + Sync {}
fn _109(a: f64) { let _: String = api::formula::number(a); }
fn _110() { let _: &&str = &api::message::EVALUATE; }
fn _111(a: api::message::EvaluateReply) { let _: &Vec<Option<f64>> = &a.values; let _ = api::message::EvaluateReply { values: a.values }; }
fn _112() where api::message::EvaluateReply: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _113(a: api::message::EvaluateRequest) { let _: &String = &a.standard; let _: &String = &a.rule; let _: &Vec<String> = &a.inputs; let _: &Vec<Vec<api::Literal>> = &a.rows; let _ = api::message::EvaluateRequest { standard: a.standard, rule: a.rule, inputs: a.inputs, rows: a.rows }; }
fn _114() where api::message::EvaluateRequest: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _115() { let _: &&str = &api::message::IDENTIFY; }
fn _116(a: api::message::IdentifyReply) { let _: &Vec<api::Identity> = &a.standards; let _ = api::message::IdentifyReply { standards: a.standards }; }
fn _117() where api::message::IdentifyReply: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _118() { let _: &&str = &api::message::RULES; }
fn _119(a: api::message::RulesReply) { let _: &Vec<api::RuleFile> = &a.files; let _ = api::message::RulesReply { files: a.files }; }
fn _120() where api::message::RulesReply: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _121(a: api::message::RulesRequest) { let _: &String = &a.standard; let _ = api::message::RulesRequest { standard: a.standard }; }
fn _122() where api::message::RulesRequest: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _123(a: &dyn api::Standard, b: &api::message::EvaluateRequest) { let _: Result<api::message::EvaluateReply, api::RuleError> = api::message::evaluate(a, b); }
fn _124(a: api::project::Age) { use api::project::Age as E; match a { E::Alluvial | E::Diluvial => {} _ => {} } }
fn _125() where api::project::Age: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _126(a: api::project::Analysis) { let _: &Option<f64> = &a.element; let _: &Option<api::project::WaterProfile> = &a.water_profile; let _: &bool = &a.embedment_curve; }
fn _127() where api::project::Analysis: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _128(a: api::project::Anchor) { let _: &f64 = &a.angle; let _: &f64 = &a.free_length; let _: &Option<f64> = &a.bond_length; let _: &Option<f64> = &a.diameter; let _: &Option<f64> = &a.grout; let _: &Option<f64> = &a.tendon_area; let _: &Option<f64> = &a.tendon_perimeter; let _: &Option<f64> = &a.tendon_ultimate; let _: &Option<f64> = &a.tendon_yield; let _: &Option<f64> = &a.friction; let _: &Option<f64> = &a.bracket_spacing; }
fn _129() where api::project::Anchor: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _130(a: api::project::AnchorPileModel) { use api::project::AnchorPileModel as E; match a { E::Protruding | E::GroundMovement => {} _ => {} } }
fn _131() where api::project::AnchorPileModel: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _132(a: api::project::BackAnalysis) { let _: &bool = &a.distressed; let _: &Option<f64> = &a.safety; let _: &Vec<u32> = &a.layers; let _: &Vec<[f64; 2]> = &a.surface; }
fn _133() where api::project::BackAnalysis: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _134(a: api::project::Backfill) { let _: &Option<f64> = &a.height; let _: &Option<api::project::Soil> = &a.soil; let _: &Option<f64> = &a.gamma; let _: &Option<f64> = &a.gamma_sat; let _: &f64 = &a.phi; let _: &f64 = &a.c; let _: &Option<api::project::ThrustMethod> = &a.pressure; let _: &Option<f64> = &a.wall_friction; let _: &bool = &a.settles; let _: &Vec<[f64; 2]> = &a.surface; let _: &f64 = &a.slope; let _: &Vec<api::project::Strip> = &a.strips; let _: &Option<api::project::CutFace> = &a.cut; let _: &Option<api::project::SlipPlane> = &a.plane; let _: &Option<api::project::ThrustCoefficients> = &a.coefficients; }
fn _135() where api::project::Backfill: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _136(a: api::project::Bay) { let _: &api::project::Fixing = &a.from; let _: &api::project::Fixing = &a.to; let _: &f64 = &a.length; }
fn _137() where api::project::Bay: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _138(a: api::project::BearingGround) { use api::project::BearingGround as E; match a { E::HardRock | E::FissuredRock | E::SoftRock | E::DenseGravel | E::Gravel | E::DenseSand | E::MediumSand | E::VeryStiffClay | E::StiffClay => {} _ => {} } }
fn _139() where api::project::BearingGround: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _140(a: api::project::BoltGrade) { use api::project::BoltGrade as E; match a { E::Ordinary | E::F10t => {} _ => {} } }
fn _141() where api::project::BoltGrade: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _142(a: api::project::Bounds) { let _: &Option<f64> = &a.min; let _: &Option<f64> = &a.max; let _: &Option<f64> = &a.step; }
fn _143() where api::project::Bounds: Clone + Copy + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _144(a: api::project::Brace) { let _: &Option<String> = &a.section; let _: &f64 = &a.reach; let _: &Option<f64> = &a.angle; let _: &Option<u32> = &a.bolts; let _: &Option<f64> = &a.bolt_diameter; let _: &Option<api::project::BoltGrade> = &a.bolt_grade; }
fn _145() where api::project::Brace: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _146(a: api::project::CaseKind) { use api::project::CaseKind as E; match a { E::Normal | E::Seismic | E::Impact | E::Deposit => {} _ => {} } }
fn _147() where api::project::CaseKind: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _148(a: api::project::Cover) { let _: &Option<String> = &a.job; let _: &Option<String> = &a.client; let _: &Option<String> = &a.author; let _: &Option<String> = &a.date; }
fn _149() where api::project::Cover: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _150(a: api::project::CutFace) { let _: &f64 = &a.offset; let _: &f64 = &a.angle; let _: &Option<f64> = &a.friction; }
fn _151() where api::project::CutFace: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _152(a: api::project::Debris) { let _: &Option<f64> = &a.slope_height; let _: &Option<f64> = &a.slope_angle; let _: &f64 = &a.flat_angle; let _: &f64 = &a.distance; let _: &Option<f64> = &a.failure_depth; let _: &f64 = &a.phi; let _: &Option<f64> = &a.volume; let _: &Vec<api::project::SurveyPoint> = &a.points; }
fn _153() where api::project::Debris: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _154(a: api::project::DepthRange) { let _: &f64 = &a.top; let _: &f64 = &a.bottom; }
fn _155() where api::project::DepthRange: Clone + Copy + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _156(a: api::project::DesignSettings) { let _: &api::project::Names = &a.standards; let _: &Vec<api::project::Variable> = &a.keep; let _: &Option<f64> = &a.max_ratio; let _: &Vec<api::project::DepthRange> = &a.forbidden; let _: &Option<f64> = &a.level_gap; let _: &api::project::Names = &a.wall_section; let _: &api::project::Names = &a.strut_section; let _: &api::project::Names = &a.wale_section; let _: &api::project::Names = &a.pile_section; let _: &Option<api::project::Bounds> = &a.wall_spacing; let _: &Option<api::project::Bounds> = &a.wall_thickness; let _: &Option<api::project::Bounds> = &a.toe; let _: &Option<api::project::Bounds> = &a.levels; let _: &Option<api::project::Bounds> = &a.depth; let _: &Option<api::project::Bounds> = &a.support_spacing; let _: &Option<api::project::Bounds> = &a.preload; let _: &Option<api::project::Bounds> = &a.free_length; let _: &Option<api::project::Bounds> = &a.bond_length; let _: &Option<api::project::Bounds> = &a.pile_toe; let _: &Option<api::project::Bounds> = &a.top_width; let _: &Option<api::project::Bounds> = &a.front_batter; let _: &Option<api::project::Bounds> = &a.back_batter; let _: &Option<api::project::Bounds> = &a.footing_toe; let _: &Option<api::project::Bounds> = &a.footing_heel; let _: &Option<api::project::Bounds> = &a.footing_thickness; let _: &Option<api::project::Prices> = &a.prices; }
fn _157(a: &api::project::DesignSettings, b: api::project::Variable) { let _: Option<api::project::Bounds> = api::project::DesignSettings::bounds(a, b); }
fn _158(a: &api::project::DesignSettings, b: api::project::Variable) { let _: &[String] = api::project::DesignSettings::sections(a, b); }
fn _159(a: &api::project::DesignSettings, b: api::project::Variable) { let _: bool = api::project::DesignSettings::states(a, b); }
fn _160() where api::project::DesignSettings: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _161(a: api::project::Earthquake) { let _: &api::project::Region = &a.region; let _: &api::project::EarthquakeLevel = &a.level; let _: &Option<api::project::GroundClass> = &a.ground_class; let _: &Vec<api::project::SeismicLayer> = &a.layers; }
fn _162() where api::project::Earthquake: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _163(a: api::project::EarthquakeLevel) { use api::project::EarthquakeLevel as E; match a { E::Moderate | E::Large => {} _ => {} } }
fn _164() where api::project::EarthquakeLevel: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _165(a: api::project::Earthwork) { use api::project::Earthwork as E; match a { E::Fill | E::Cut => {} _ => {} } }
fn _166() where api::project::Earthwork: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _167(a: api::project::Excavation) { let _: &Option<f64> = &a.width; let _: &Option<f64> = &a.length; let _: &Option<f64> = &a.diameter; }
fn _168() where api::project::Excavation: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _169(a: api::project::Facing) { let _: &f64 = &a.surface; let _: &Option<f64> = &a.surcharge; let _: &Option<api::project::Ground> = &a.ground; let _: &Option<api::project::Wall> = &a.wall; }
fn _170() where api::project::Facing: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _171(a: api::project::Fence) { let _: &f64 = &a.height; let _: &Option<f64> = &a.post_spacing; let _: &Option<f64> = &a.allowable_impact; let _: &Option<f64> = &a.allowable_deposit; let _: &Option<f64> = &a.deflection; let _: &Option<f64> = &a.clearance; }
fn _172() where api::project::Fence: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _173(a: api::project::Fixing) { use api::project::Fixing as E; match a { E::Wale | E::Pile | E::KneeBrace | E::CrossStrut | E::Tie => {} _ => {} } }
fn _174() where api::project::Fixing: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _175(a: api::project::Footing) { let _: &f64 = &a.thickness; let _: &f64 = &a.toe; let _: &f64 = &a.heel; }
fn _176() where api::project::Footing: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _177(a: api::project::Force) { let _: &String = &a.name; let _: &f64 = &a.vertical; let _: &f64 = &a.horizontal; let _: &f64 = &a.x; let _: &f64 = &a.y; }
fn _178() where api::project::Force: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _179(a: api::project::Foundation) { let _: &Option<api::project::BearingGround> = &a.ground; let _: &Option<f64> = &a.embedment; let _: &Option<f64> = &a.channel_depth; let _: &Option<f64> = &a.friction; let _: &Option<f64> = &a.adhesion; let _: &Option<f64> = &a.allowable_bearing; let _: &Option<f64> = &a.ultimate_bearing; let _: &Option<f64> = &a.phi; let _: &Option<f64> = &a.c; let _: &Option<f64> = &a.n; let _: &Option<f64> = &a.qu; let _: &Option<api::project::PassiveSoil> = &a.passive; }
fn _180() where api::project::Foundation: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _181(a: api::project::Frame) { let _: &f64 = &a.weight; let _: &f64 = &a.angle; let _: &f64 = &a.spacing; let _: &f64 = &a.width; let _: &Option<f64> = &a.length; let _: &f64 = &a.thrust; let _: &f64 = &a.thrust_angle; let _: &Option<f64> = &a.phi; let _: &Option<f64> = &a.c; let _: &Option<f64> = &a.offset; }
fn _182() where api::project::Frame: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _183(a: api::project::Ground) { let _: &Option<f64> = &a.surcharge; let _: &Option<f64> = &a.water; let _: &bool = &a.sea_water; let _: &Vec<api::project::Strip> = &a.strips; let _: &Option<String> = &a.file; let _: &Option<String> = &a.sheet; let _: &Vec<api::project::Layer> = &a.layers; }
fn _184() where api::project::Ground: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _185(a: api::project::GroundClass) { use api::project::GroundClass as E; match a { E::First | E::Second | E::Third => {} _ => {} } }
fn _186() where api::project::GroundClass: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _187(a: api::project::Improvement) { let _: &String = &a.name; let _: &f64 = &a.top; let _: &f64 = &a.bottom; let _: &f64 = &a.c; let _: &f64 = &a.phi; let _: &Option<f64> = &a.kh; }
fn _188() where api::project::Improvement: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _189(a: api::project::Installation) { use api::project::Installation as E; match a { E::Driven | E::Pressed | E::Vibrated | E::Prebored => {} _ => {} } }
fn _190() where api::project::Installation: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _191(a: api::project::IntermediatePile) { let _: &String = &a.section; let _: &Option<api::project::Steel> = &a.steel; let _: &f64 = &a.toe; let _: &f64 = &a.axial_load; let _: &Option<f64> = &a.strut_length; let _: &Option<api::project::Installation> = &a.installation; }
fn _192() where api::project::IntermediatePile: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _193(a: api::project::Layer) { let _: &Option<String> = &a.name; let _: &f64 = &a.bottom; let _: &api::project::Soil = &a.soil; let _: &Option<api::project::Age> = &a.age; let _: &Option<f64> = &a.n; let _: &Option<f64> = &a.gamma; let _: &Option<f64> = &a.phi; let _: &Option<f64> = &a.c; let _: &Option<f64> = &a.c_gradient; let _: &Option<f64> = &a.gamma_sub; let _: &Option<f64> = &a.gamma_sat; let _: &Option<f64> = &a.kh; let _: &Option<f64> = &a.e0; let _: &Option<f64> = &a.ka; let _: &Option<f64> = &a.k0; let _: &Option<f64> = &a.kp; let _: &Option<f64> = &a.lateral_coefficient; let _: &Option<f64> = &a.unloading_exponent; let _: &Option<f64> = &a.head; let _: &Option<f64> = &a.relieved_head; let _: &Option<f64> = &a.anchor_friction; }
fn _194() where api::project::Layer: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _195(a: api::project::Level) { use api::project::Level as E; match a { E::Flat(_) | E::Line(_) => {} } }
fn _196() where api::project::Level: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _197(a: api::project::LoadCase) { let _: &String = &a.name; let _: &Option<api::project::CaseKind> = &a.kind; let _: &f64 = &a.surcharge; let _: &Option<f64> = &a.seismic; let _: &f64 = &a.seismic_vertical; let _: &Option<f64> = &a.water_behind; let _: &Option<f64> = &a.water_front; let _: &Option<api::project::Level> = &a.water_table; let _: &Option<bool> = &a.load_on_heel; let _: &Vec<api::project::Force> = &a.forces; }
fn _198() where api::project::LoadCase: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _199(a: api::project::Masonry) { let _: &api::project::Earthwork = &a.earthwork; let _: &f64 = &a.length; let _: &f64 = &a.backing_concrete; let _: &f64 = &a.backing_gravel; let _: &bool = &a.good_soil; }
fn _200() where api::project::Masonry: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _201(a: api::project::Method) { use api::project::Method as E; match a { E::Cantilever | E::Conventional | E::ElastoPlastic | E::TwoSided | E::Elastic | E::Cumulative | E::VirtualSupport => {} _ => {} } }
fn _202() where api::project::Method: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _203(a: api::project::Names) { use api::project::Names as E; match a { E::One(_) | E::Many(_) => {} } }
fn _204() where api::project::Names: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _205(a: api::project::Neighbour) { let _: &String = &a.name; let _: &f64 = &a.offset; let _: &f64 = &a.width; let _: &Option<f64> = &a.allowable_displacement; let _: &Option<f64> = &a.allowable_settlement; let _: &Option<f64> = &a.allowable_tilt; }
fn _206() where api::project::Neighbour: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _207(a: api::project::PassiveSoil) { let _: &f64 = &a.height; let _: &f64 = &a.gamma; let _: &f64 = &a.phi; let _: &f64 = &a.c; }
fn _208() where api::project::PassiveSoil: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _209(a: api::project::Prices) { let _: &Option<f64> = &a.steel; let _: &Option<f64> = &a.support_steel; let _: &Option<f64> = &a.concrete; let _: &Option<f64> = &a.wall_area; let _: &Option<f64> = &a.pile_length; let _: &Option<f64> = &a.anchor_length; let _: &Option<f64> = &a.support; let _: &Option<f64> = &a.preload; }
fn _210() where api::project::Prices: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _211(a: api::project::Project) { let _: &u32 = &a.format; let _: &api::project::Names = &a.include; let _: &String = &a.title; let _: &Option<String> = &a.standard; let _: &api::project::Names = &a.packs; let _: &Option<api::project::Method> = &a.method; let _: &Option<api::project::Cover> = &a.cover; let _: &Option<api::project::Ground> = &a.ground; let _: &Option<api::project::Excavation> = &a.excavation; let _: &Option<api::project::Wall> = &a.wall; let _: &Vec<api::project::Support> = &a.supports; let _: &Option<api::project::IntermediatePile> = &a.intermediate_pile; let _: &Vec<api::project::Improvement> = &a.improvements; let _: &Vec<api::project::Stage> = &a.stages; let _: &Option<api::project::Analysis> = &a.analysis; let _: &Option<api::project::Facing> = &a.facing; let _: &Vec<api::project::Neighbour> = &a.neighbours; let _: &Option<api::project::RetainingWall> = &a.retaining_wall; let _: &Option<api::project::Backfill> = &a.backfill; let _: &Option<api::project::Foundation> = &a.foundation; let _: &Option<api::project::Frame> = &a.frame; let _: &Option<api::project::Debris> = &a.debris; let _: &Option<api::project::Fence> = &a.fence; let _: &Vec<api::project::LoadCase> = &a.load_cases; let _: &Option<api::project::Earthquake> = &a.earthquake; let _: &Option<api::project::Slope> = &a.slope; let _: &Option<api::project::Slip> = &a.slip; let _: &Option<Box<api::project::DesignSettings>> = &a.design; let _: &IndexMap<String, api::rules::FactorRule> = &a.factors; }
fn _212() where api::project::Project: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _213(a: api::project::Region) { use api::project::Region as E; match a { E::A | E::B | E::C => {} _ => {} } }
fn _214() where api::project::Region: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _215(a: api::project::Reinforcement) { let _: &f64 = &a.area; let _: &f64 = &a.cover; }
fn _216() where api::project::Reinforcement: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _217(a: api::project::RetainingWall) { let _: &api::project::RetainingWallType = &a.kind; let _: &f64 = &a.height; let _: &Option<f64> = &a.top_width; let _: &f64 = &a.front_batter; let _: &f64 = &a.back_batter; let _: &Option<f64> = &a.gamma; let _: &Option<f64> = &a.concrete; let _: &bool = &a.precast; let _: &bool = &a.important; let _: &Vec<f64> = &a.sections; let _: &Option<api::project::Footing> = &a.footing; let _: &Option<api::project::ShearKey> = &a.key; let _: &Option<api::project::Masonry> = &a.masonry; }
fn _218() where api::project::RetainingWall: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _219(a: api::project::RetainingWallType) { use api::project::RetainingWallType as E; match a { E::Gravity | E::Leaning | E::Catch | E::Crib | E::Block | E::LShaped | E::InvertedT => {} _ => {} } }
fn _220() where api::project::RetainingWallType: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _221(a: api::project::SeismicLayer) { let _: &f64 = &a.thickness; let _: &api::project::Soil = &a.soil; let _: &Option<f64> = &a.n; let _: &Option<f64> = &a.vs; }
fn _222() where api::project::SeismicLayer: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _223(a: api::project::ShearKey) { let _: &f64 = &a.offset; let _: &f64 = &a.width; let _: &f64 = &a.depth; }
fn _224() where api::project::ShearKey: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _225(a: api::project::SheetProperties) { let _: &f64 = &a.area; let _: &Option<f64> = &a.inertia; let _: &f64 = &a.modulus; }
fn _226() where api::project::SheetProperties: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _227(a: api::project::Slab) { let _: &f64 = &a.thickness; let _: &f64 = &a.openings; let _: &Option<f64> = &a.modulus; let _: &Option<f64> = &a.allowable_stress; }
fn _228() where api::project::Slab: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _229(a: api::project::Slip) { let _: &Option<api::project::SlipMethod> = &a.method; let _: &Option<api::project::SlipCircle> = &a.circle; let _: &Option<u32> = &a.slices; let _: &Option<api::project::SlipSearch> = &a.search; let _: &Option<api::project::BackAnalysis> = &a.back_analysis; }
fn _230() where api::project::Slip: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _231(a: api::project::SlipCircle) { let _: &f64 = &a.x; let _: &f64 = &a.y; let _: &f64 = &a.radius; }
fn _232() where api::project::SlipCircle: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _233(a: api::project::SlipMethod) { use api::project::SlipMethod as E; match a { E::Fellenius | E::ModifiedFellenius | E::Bishop => {} _ => {} } }
fn _234() where api::project::SlipMethod: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _235(a: api::project::SlipPlane) { let _: &f64 = &a.angle; let _: &f64 = &a.height; let _: &Option<f64> = &a.phi; let _: &f64 = &a.c; let _: &bool = &a.confirmed; }
fn _236() where api::project::SlipPlane: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _237(a: api::project::SlipSearch) { let _: &Option<[f64; 2]> = &a.left; let _: &Option<[f64; 2]> = &a.right; let _: &Option<f64> = &a.floor; let _: &f64 = &a.least_depth; let _: &Option<u32> = &a.density; }
fn _238() where api::project::SlipSearch: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _239(a: api::project::Slope) { let _: &Vec<[f64; 2]> = &a.surface; let _: &Vec<api::project::SlopeLayer> = &a.layers; let _: &Option<api::project::Level> = &a.water; let _: &Vec<api::project::SlopeLoad> = &a.loads; }
fn _240() where api::project::Slope: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _241(a: api::project::SlopeLayer) { let _: &Option<String> = &a.name; let _: &Option<api::project::Level> = &a.bottom; let _: &f64 = &a.gamma; let _: &Option<f64> = &a.gamma_sat; let _: &f64 = &a.phi; let _: &f64 = &a.c; }
fn _242() where api::project::SlopeLayer: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _243(a: api::project::SlopeLoad) { let _: &f64 = &a.from; let _: &f64 = &a.to; let _: &f64 = &a.load; }
fn _244() where api::project::SlopeLoad: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _245(a: api::project::Soil) { use api::project::Soil as E; match a { E::Clay | E::Sand | E::Gravel | E::Rock => {} _ => {} } }
fn _246() where api::project::Soil: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _247(a: api::project::Stage) { let _: &Option<String> = &a.name; let _: &Option<f64> = &a.excavate; let _: &api::project::Names = &a.install; let _: &api::project::Names = &a.remove; let _: &api::project::Names = &a.improve; let _: &Option<f64> = &a.water; let _: &Option<f64> = &a.water_outside; let _: &Option<api::project::Stiffening> = &a.stiffen; }
fn _248() where api::project::Stage: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _249(a: api::project::Steel) { use api::project::Steel as E; match a { E::Ss400 | E::Sm490 | E::Sy295 | E::Sy390 => {} _ => {} } }
fn _250() where api::project::Steel: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _251(a: api::project::Stiffening) { let _: &f64 = &a.top; let _: &f64 = &a.bottom; let _: &f64 = &a.ei; }
fn _252() where api::project::Stiffening: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _253(a: api::project::Strip) { let _: &f64 = &a.load; let _: &f64 = &a.offset; let _: &f64 = &a.width; }
fn _254() where api::project::Strip: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _255(a: api::project::Support) { let _: &String = &a.name; let _: &api::project::SupportType = &a.kind; let _: &f64 = &a.depth; let _: &Option<String> = &a.section; let _: &Option<api::project::Steel> = &a.steel; let _: &Option<f64> = &a.spacing; let _: &Option<f64> = &a.length; let _: &Option<String> = &a.wale; let _: &Option<u32> = &a.wale_count; let _: &Option<f64> = &a.wale_axial_width; let _: &Option<f64> = &a.corner_distance; let _: &Option<f64> = &a.stiffness; let _: &f64 = &a.preload; let _: &Option<f64> = &a.rotational_stiffness; let _: &Option<f64> = &a.vertical_span; let _: &Vec<api::project::Bay> = &a.bays; let _: &Option<f64> = &a.vertical_load; let _: &Option<api::project::Brace> = &a.knee_brace; let _: &Option<api::project::Brace> = &a.corner_brace; let _: &Option<api::project::Anchor> = &a.anchor; let _: &Option<api::project::Slab> = &a.slab; let _: &Option<api::project::TieRod> = &a.tie_rod; }
fn _256() where api::project::Support: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _257(a: api::project::SupportType) { use api::project::SupportType as E; match a { E::Strut | E::Anchor | E::Slab | E::TieRod => {} _ => {} } }
fn _258() where api::project::SupportType: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _259(a: api::project::SurveyPoint) { let _: &f64 = &a.distance; let _: &f64 = &a.height; let _: &f64 = &a.failure_depth; }
fn _260() where api::project::SurveyPoint: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _261(a: api::project::ThrustCoefficients) { let _: &f64 = &a.horizontal; let _: &f64 = &a.vertical; }
fn _262() where api::project::ThrustCoefficients: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _263(a: api::project::ThrustMethod) { use api::project::ThrustMethod as E; match a { E::TrialWedge | E::Coulomb | E::SlipPlane | E::SlipCircle | E::Coefficients => {} _ => {} } }
fn _264() where api::project::ThrustMethod: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _265(a: api::project::TieRod) { let _: &f64 = &a.distance; let _: &f64 = &a.diameter; let _: &Option<f64> = &a.allowable_stress; let _: &String = &a.pile; let _: &f64 = &a.pile_toe; let _: &Option<f64> = &a.kh; let _: &Option<api::project::AnchorPileModel> = &a.model; }
fn _266() where api::project::TieRod: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _267(a: api::project::Variable) { use api::project::Variable as E; match a { E::WallSection | E::WallSpacing | E::WallThickness | E::Toe | E::Levels | E::Depth | E::StrutSection | E::WaleSection | E::SupportSpacing | E::Preload | E::FreeLength | E::BondLength | E::PileSection | E::PileToe | E::TopWidth | E::FrontBatter | E::BackBatter | E::FootingToe | E::FootingHeel | E::FootingThickness => {} _ => {} } }
fn _268() where api::project::Variable: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _269(a: api::project::Wall) { let _: &api::project::WallType = &a.kind; let _: &Option<String> = &a.section; let _: &Option<api::project::Steel> = &a.steel; let _: &Option<f64> = &a.spacing; let _: &Option<f64> = &a.toe; let _: &f64 = &a.stickup; let _: &f64 = &a.axial_load; let _: &Option<api::project::Installation> = &a.installation; let _: &bool = &a.head_tied; let _: &Option<f64> = &a.allowable_displacement; let _: &Option<f64> = &a.lagging_thickness; let _: &Option<api::project::SheetProperties> = &a.properties; let _: &Option<f64> = &a.diameter; let _: &Option<f64> = &a.thickness; let _: &Option<f64> = &a.concrete; let _: &Option<api::project::Reinforcement> = &a.reinforcement; let _: &Option<f64> = &a.ei; let _: &Option<f64> = &a.allowable_stress; }
fn _270() where api::project::Wall: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _271(a: api::project::WallType) { use api::project::WallType as E; match a { E::SoldierPile | E::SheetPile | E::LightSheetPile | E::PipeSheetPile | E::SoilCement | E::Diaphragm | E::Custom => {} _ => {} } }
fn _272() where api::project::WallType: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _273(a: api::project::WaterProfile) { use api::project::WaterProfile as E; match a { E::Static | E::EqualAtToe | E::AcrossClay => {} _ => {} } }
fn _274() where api::project::WaterProfile: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _275(a: api::rules::Adoption) { let _: &String = &a.from; let _: &api::rules::Source = &a.source; }
fn _276() where api::rules::Adoption: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _277(a: api::rules::CheckRule) { let _: &String = &a.id; let _: &Option<String> = &a.demand; let _: &Option<String> = &a.limit; let _: &Option<api::rules::Relation> = &a.relation; let _: &Option<String> = &a.holds; let _: &Option<Vec<String>> = &a.inputs; let _: &Option<String> = &a.when; let _: &Option<api::Text> = &a.otherwise; let _: &Option<String> = &a.per; let _: &Option<bool> = &a.disabled; let _: &api::rules::Source = &a.source; let _: &Option<api::Text> = &a.title; let _: &Option<String> = &a.symbol; let _: &Option<String> = &a.unit; let _: &Option<api::Topic> = &a.topic; let _: &Option<api::Text> = &a.note; }
fn _278() where api::rules::CheckRule: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _279(a: api::rules::Citation) { let _: &Option<String> = &a.publication; let _: &Option<api::Text> = &a.at; let _: &Option<api::Basis> = &a.basis; }
fn _280() where api::rules::Citation: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _281(a: api::rules::Confirmation) { let _: &api::rules::Source = &a.source; }
fn _282() where api::rules::Confirmation: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _283(a: api::rules::ExpectedVerdict) { use api::rules::ExpectedVerdict as E; match a { E::Ok | E::Ng | E::NotApplicable | E::NotChecked => {} _ => {} } }
fn _284() where api::rules::ExpectedVerdict: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _285() { let _: &u32 = &api::rules::FORMAT; }
fn _286(a: api::rules::FactorRule) { let _: &Option<api::Literal> = &a.value; let _: &Option<IndexMap<String, api::Text>> = &a.choices; let _: &Option<Vec<[f64; 2]>> = &a.rows; let _: &Option<api::rules::Lookup> = &a.lookup; let _: &Option<api::rules::Stricter> = &a.stricter; let _: &api::rules::Source = &a.source; let _: &Option<api::Text> = &a.title; let _: &Option<String> = &a.symbol; let _: &Option<String> = &a.unit; let _: &Option<api::Topic> = &a.topic; let _: &Option<api::Text> = &a.note; }
fn _287() where api::rules::FactorRule: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _288(a: api::rules::FormulaRule) { let _: &Option<String> = &a.formula; let _: &Option<Vec<String>> = &a.inputs; let _: &Option<String> = &a.when; let _: &Option<api::Text> = &a.otherwise; let _: &Option<String> = &a.per; let _: &Option<api::rules::Stricter> = &a.stricter; let _: &api::rules::Source = &a.source; let _: &Option<api::Text> = &a.title; let _: &Option<String> = &a.symbol; let _: &Option<String> = &a.unit; let _: &Option<api::Topic> = &a.topic; let _: &Option<api::Text> = &a.note; }
fn _289() where api::rules::FormulaRule: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _290(a: api::rules::Lookup) { use api::rules::Lookup as E; match a { E::From | E::UpTo | E::Linear => {} _ => {} } }
fn _291() where api::rules::Lookup: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _292(a: api::rules::Publication) { let _: &api::Text = &a.name; let _: &api::Text = &a.reference; let _: &api::Basis = &a.basis; }
fn _293() where api::rules::Publication: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _294(a: api::rules::Relation) { use api::rules::Relation as E; match a { E::AtMost | E::AtLeast => {} _ => {} } }
fn _295() where api::rules::Relation: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _296(a: api::rules::SectionRule) { let _: &Option<api::rules::SectionShape> = &a.shape; let _: &Option<f64> = &a.depth; let _: &Option<f64> = &a.width; let _: &Option<f64> = &a.web; let _: &Option<f64> = &a.flange; let _: &Option<f64> = &a.radius; let _: &Option<f64> = &a.mass; let _: &Option<f64> = &a.area; let _: &Option<f64> = &a.inertia; let _: &Option<f64> = &a.modulus; let _: &Option<f64> = &a.weak_inertia; let _: &Option<f64> = &a.weak_modulus; let _: &Option<bool> = &a.lease; let _: &api::rules::Source = &a.source; let _: &Option<api::Text> = &a.note; }
fn _297() where api::rules::SectionRule: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _298(a: api::rules::SectionShape) { use api::rules::SectionShape as E; match a { E::H | E::USheet | E::HatSheet => {} _ => {} } }
fn _299() where api::rules::SectionShape: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _300(a: api::rules::Source) { use api::rules::Source as E; match a { E::Stated(_) | E::Cited(_) => {} } }
fn _301() where api::rules::Source: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _302(a: api::rules::Stricter) { use api::rules::Stricter as E; match a { E::Higher | E::Lower => {} _ => {} } }
fn _303() where api::rules::Stricter: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync + api::Choice {}
fn _304(a: api::rules::TestCase) { let _: &Option<api::Text> = &a.title; let _: &Option<String> = &a.project; let _: &IndexMap<String, api::Literal> = &a.given; let _: &IndexMap<String, api::Literal> = &a.values; let _: &IndexMap<String, api::rules::ExpectedVerdict> = &a.checks; let _: &Option<f64> = &a.tolerance; }
fn _305() where api::rules::TestCase: Clone + Debug + Default + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}

fn _716(a: mechanics::anchor_pile::Pile) { let _: &mechanics::beam::Mesh = &a.mesh; let _: &f64 = &a.rigidity; let _: &Vec<f64> = &a.bed; let _ = mechanics::anchor_pile::Pile { mesh: a.mesh, rigidity: a.rigidity, bed: a.bed }; }
fn _717(a: &mechanics::anchor_pile::Pile, b: f64, c: impl Fn(f64) -> f64) { let _: Result<mechanics::beam::State, mechanics::beam::Failure> = mechanics::anchor_pile::Pile::solve(a, b, c); }
fn _718() where mechanics::anchor_pile::Pile: Clone + Debug + Send + Sync {}
fn _719(a: &[[f64; 2]], b: f64, c: f64, d: f64, e: f64) { let _: f64 = mechanics::anchor_pile::lost_depth(a, b, c, d, e); }
fn _720<'a>(a: mechanics::beam::Beam<'a>) { let _: &&'a mechanics::beam::Mesh = &a.mesh; let _: &Vec<f64> = &a.rigidity; let _: &Vec<f64> = &a.load; let _: &Vec<Vec<mechanics::beam::Spring>> = &a.beds; let _: &Vec<mechanics::beam::Support> = &a.supports; let _: &Vec<mechanics::beam::Restraint> = &a.restraints; let _ = mechanics::beam::Beam { mesh: a.mesh, rigidity: a.rigidity, load: a.load, beds: a.beds, supports: a.supports, restraints: a.restraints }; }
fn _721<'a>(a: &'a mechanics::beam::Mesh, b: f64) { let _: mechanics::beam::Beam<'a> = <mechanics::beam::Beam<'a>>::new(a, b); }
fn _722(a: mechanics::beam::Failure) { use mechanics::beam::Failure as E; match a { E::Collapse(_) | E::NotConverged | E::Invalid(_) => {} } }
fn _723() where mechanics::beam::Failure: Clone + Copy + Debug + Display + Error + PartialEq + Send + Sync {}
fn _724(a: mechanics::beam::Link) { let _: &[usize; 2] = &a.nodes; let _: &mechanics::beam::Spring = &a.spring; let _ = mechanics::beam::Link { nodes: a.nodes, spring: a.spring }; }
fn _725() where mechanics::beam::Link: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _726(a: mechanics::beam::Mechanism) { use mechanics::beam::Mechanism as E; match a { E::Rotation { pivot: _, toe_forward: _, shortfall: _ } | E::Translation { shortfall: _ } | E::Joint | E::Unpinned => {} } }
fn _727() where mechanics::beam::Mechanism: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _728() { let _ = mechanics::beam::Mesh::SAME_DEPTH; }
fn _729(a: f64, b: f64, c: impl IntoIterator<Item = f64>, d: impl Fn(f64, f64) -> f64) { let _: mechanics::beam::Mesh = mechanics::beam::Mesh::new(a, b, c, d); }
fn _730(a: &mechanics::beam::Mesh, b: usize, c: usize) { let _: Option<mechanics::beam::Mesh> = mechanics::beam::Mesh::part(a, b, c); }
fn _731(a: &mechanics::beam::Mesh, b: f64) { let _: mechanics::beam::Mesh = mechanics::beam::Mesh::lowered(a, b); }
fn _732(a: &mechanics::beam::Mesh, b: &mechanics::statics::Diagram) { let _: Vec<f64> = mechanics::beam::Mesh::sample(a, b); }
fn _733(a: &mechanics::beam::Mesh) { let _: &[f64] = mechanics::beam::Mesh::depths(a); }
fn _734(a: &mechanics::beam::Mesh) { let _: usize = mechanics::beam::Mesh::elements(a); }
fn _735(a: &mechanics::beam::Mesh) { let _: usize = mechanics::beam::Mesh::points(a); }
fn _736(a: usize) { let _: usize = mechanics::beam::Mesh::node_of(a); }
fn _737(a: &mechanics::beam::Mesh, b: usize) { let _: f64 = mechanics::beam::Mesh::point_depth(a, b); }
fn _738(a: &mechanics::beam::Mesh, b: usize) { let _: f64 = mechanics::beam::Mesh::length(a, b); }
fn _739(a: &mechanics::beam::Mesh, b: usize) { let _: f64 = mechanics::beam::Mesh::middle(a, b); }
fn _740(a: &mechanics::beam::Mesh, b: f64) { let _: usize = mechanics::beam::Mesh::node_at(a, b); }
fn _741(a: &mechanics::beam::Mesh, b: &[f64], c: f64) { let _: f64 = mechanics::beam::Mesh::interpolate(a, b, c); }
fn _742() where mechanics::beam::Mesh: Clone + Debug + PartialEq + Send + Sync {}
fn _743() { let _: &f64 = &mechanics::beam::RIGID; }
fn _744(a: mechanics::beam::Restraint) { let _: &usize = &a.node; let _: &f64 = &a.stiffness; let _: &f64 = &a.origin; let _ = mechanics::beam::Restraint { node: a.node, stiffness: a.stiffness, origin: a.origin }; }
fn _745() where mechanics::beam::Restraint: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _746(a: mechanics::beam::Spring) { let _: &f64 = &a.stiffness; let _: &f64 = &a.offset; let _: &f64 = &a.min; let _: &f64 = &a.max; let _ = mechanics::beam::Spring { stiffness: a.stiffness, offset: a.offset, min: a.min, max: a.max }; }
fn _747() { let _ = mechanics::beam::Spring::NONE; }
fn _748(a: f64) { let _: mechanics::beam::Spring = mechanics::beam::Spring::constant(a); }
fn _749(a: f64) { let _: mechanics::beam::Spring = mechanics::beam::Spring::elastic(a); }
fn _750(a: f64, b: f64, c: f64) { let _: mechanics::beam::Spring = mechanics::beam::Spring::through(a, b, c); }
fn _751(a: mechanics::beam::Spring, b: f64, c: f64) { let _: mechanics::beam::Spring = mechanics::beam::Spring::within(a, b, c); }
fn _752(a: mechanics::beam::Spring) { let _: mechanics::beam::Spring = mechanics::beam::Spring::holding_only(a); }
fn _753(a: &mechanics::beam::Spring, b: f64) { let _: f64 = mechanics::beam::Spring::resistance(a, b); }
fn _754() where mechanics::beam::Spring: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _755(a: mechanics::beam::State) { let _: &Vec<f64> = &a.displacement; let _: &Vec<f64> = &a.rotation; let _: &Vec<f64> = &a.moment; let _: &Vec<f64> = &a.shear; let _: &f64 = &a.imbalance; let _: &usize = &a.iterations; }
fn _756(a: &mechanics::beam::Mesh) { let _: mechanics::beam::State = mechanics::beam::State::at_rest(a); }
fn _757() where mechanics::beam::State: Clone + Debug + PartialEq + Send + Sync {}
fn _758(a: mechanics::beam::Support) { let _: &usize = &a.node; let _: &mechanics::beam::Spring = &a.spring; let _ = mechanics::beam::Support { node: a.node, spring: a.spring }; }
fn _759() where mechanics::beam::Support: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _760(a: &mechanics::beam::Beam<'_>, b: &mechanics::beam::State) { let _: Result<mechanics::beam::State, mechanics::beam::Failure> = mechanics::beam::solve(a, b); }
fn _761(a: [&mechanics::beam::Beam<'_>; 2], b: &[mechanics::beam::Link], c: [&mechanics::beam::State; 2]) { let _: Result<[mechanics::beam::State; 2], mechanics::beam::Failure> = mechanics::beam::solve_pair(a, b, c); }
fn _762(a: &mechanics::beam::Mesh, b: &[f64]) { let _: mechanics::movement::Deflection = mechanics::movement::Deflection::new(a, b); }
fn _763(a: &mechanics::movement::Deflection) { let _: f64 = mechanics::movement::Deflection::largest(a); }
fn _764(a: &mechanics::movement::Deflection) { let _: f64 = mechanics::movement::Deflection::reach(a); }
fn _765(a: &mechanics::movement::Deflection) { let _: f64 = mechanics::movement::Deflection::area(a); }
fn _766(a: &mechanics::movement::Deflection, b: f64) { let _: f64 = mechanics::movement::Deflection::at(a, b); }
fn _767(a: &mechanics::movement::Deflection, b: f64, c: f64) { let _: f64 = mechanics::movement::Deflection::largest_between(a, b, c); }
fn _768(a: &mechanics::movement::Deflection, b: f64) { let _: _ = mechanics::movement::Deflection::ground(a, b); }
fn _769() where mechanics::movement::Deflection: Clone + Debug + PartialEq + Send + Sync {}
fn _770(a: mechanics::plane::Line) { let _: &mechanics::plane::Point = &a.through; let _: &f64 = &a.slope; let _ = mechanics::plane::Line { through: a.through, slope: a.slope }; }
fn _771(a: mechanics::plane::Point, b: mechanics::plane::Point) { let _: mechanics::plane::Line = mechanics::plane::Line::between(a, b); }
fn _772(a: &mechanics::plane::Line, b: f64) { let _: f64 = mechanics::plane::Line::y_at(a, b); }
fn _773(a: &mechanics::plane::Line, b: &mechanics::plane::Line) { let _: f64 = mechanics::plane::Line::meets(a, b); }
fn _774() where mechanics::plane::Line: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _775(a: mechanics::plane::Point) { let _: &f64 = &a.x; let _: &f64 = &a.y; let _ = mechanics::plane::Point { x: a.x, y: a.y }; }
fn _776(a: f64, b: f64) { let _: mechanics::plane::Point = mechanics::plane::Point::new(a, b); }
fn _777(a: mechanics::plane::Point, b: mechanics::plane::Point) { let _: f64 = mechanics::plane::Point::distance(a, b); }
fn _778(a: mechanics::plane::Point, b: mechanics::plane::Point, c: f64) { let _: mechanics::plane::Point = mechanics::plane::Point::towards(a, b, c); }
fn _779() where mechanics::plane::Point: Clone + Copy + Debug + Default + PartialEq + Send + Sync {}
fn _780(a: mechanics::plane::Polygon) { let _: &Vec<mechanics::plane::Point> = &a.0; let _ = mechanics::plane::Polygon { 0: a.0 }; }
fn _781(a: impl IntoIterator<Item = impl Into<mechanics::plane::Point>>) { let _: mechanics::plane::Polygon = mechanics::plane::Polygon::new(a); }
fn _782(a: &mechanics::plane::Polygon) { let _: _ = mechanics::plane::Polygon::edges(a); }
fn _783(a: &mechanics::plane::Polygon) { let _: f64 = mechanics::plane::Polygon::area(a); }
fn _784(a: &mechanics::plane::Polygon) { let _: Option<mechanics::plane::Point> = mechanics::plane::Polygon::centroid(a); }
fn _785(a: &mechanics::plane::Polygon, b: f64) { let _: mechanics::plane::Polygon = mechanics::plane::Polygon::above(a, b); }
fn _786(a: &mechanics::plane::Polygon, b: f64) { let _: mechanics::plane::Polygon = mechanics::plane::Polygon::below(a, b); }
fn _787(a: &mechanics::plane::Polygon, b: impl Fn(mechanics::plane::Point) -> f64) { let _: mechanics::plane::Polygon = mechanics::plane::Polygon::clipped(a, b); }
fn _788(a: &mechanics::plane::Polygon, b: mechanics::plane::Point) { let _: bool = mechanics::plane::Polygon::contains(a, b); }
fn _789(a: &mechanics::plane::Polygon, b: f64) { let _: _ = mechanics::plane::Polygon::lines_at(a, b); }
fn _790() where mechanics::plane::Polygon: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _791(a: impl IntoIterator<Item = impl Into<mechanics::plane::Point>>) { let _: Result<mechanics::plane::Polyline, mechanics::plane::PolylineError> = mechanics::plane::Polyline::new(a); }
fn _792(a: f64) { let _: mechanics::plane::Polyline = mechanics::plane::Polyline::level(a); }
fn _793(a: &mechanics::plane::Polyline) { let _: &[mechanics::plane::Point] = mechanics::plane::Polyline::points(a); }
fn _794(a: &mechanics::plane::Polyline) { let _: mechanics::plane::Point = mechanics::plane::Polyline::first(a); }
fn _795(a: &mechanics::plane::Polyline) { let _: mechanics::plane::Point = mechanics::plane::Polyline::last(a); }
fn _796(a: &mechanics::plane::Polyline) { let _: _ = mechanics::plane::Polyline::segments(a); }
fn _797(a: &mechanics::plane::Polyline, b: f64) { let _: f64 = mechanics::plane::Polyline::y_at(a, b); }
fn _798(a: &mechanics::plane::Polyline, b: f64) { let _: mechanics::plane::Line = mechanics::plane::Polyline::line_at(a, b); }
fn _799(a: &mechanics::plane::Polyline) { let _: (f64, f64) = mechanics::plane::Polyline::y_range(a); }
fn _800(a: &mechanics::plane::Polyline, b: f64, c: f64) { let _: mechanics::plane::Polyline = mechanics::plane::Polyline::between(a, b, c); }
fn _801(a: &mechanics::plane::Polyline, b: f64, c: f64) { let _: mechanics::plane::Polyline = mechanics::plane::Polyline::moved(a, b, c); }
fn _802(a: &mechanics::plane::Polyline) { let _: mechanics::plane::Polyline = mechanics::plane::Polyline::mirrored(a); }
fn _803() where mechanics::plane::Polyline: Clone + Debug + PartialEq + Send + Sync {}
fn _804(a: mechanics::plane::PolylineError) { use mechanics::plane::PolylineError as E; match a { E::Empty | E::TurnsBack(_) => {} } }
fn _805() where mechanics::plane::PolylineError: Clone + Copy + Debug + Display + Eq + Error + PartialEq + Send + Sync {}
fn _806(a: mechanics::plane::Strip) { let _: &f64 = &a.from; let _: &f64 = &a.to; let _: &f64 = &a.pressure; let _ = mechanics::plane::Strip { from: a.from, to: a.to, pressure: a.pressure }; }
fn _807(a: f64) { let _: mechanics::plane::Strip = mechanics::plane::Strip::everywhere(a); }
fn _808(a: &mechanics::plane::Strip, b: f64, c: f64) { let _: f64 = mechanics::plane::Strip::force_between(a, b, c); }
fn _809() where mechanics::plane::Strip: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _810(a: mechanics::slip::Arc) { let _: &mechanics::slip::Circle = &a.circle; let _: &mechanics::plane::Point = &a.left; let _: &mechanics::plane::Point = &a.right; let _ = mechanics::slip::Arc { circle: a.circle, left: a.left, right: a.right }; }
fn _811(a: &mechanics::slip::Arc, b: mechanics::plane::Point) { let _: bool = mechanics::slip::Arc::passes_under(a, b); }
fn _812() where mechanics::slip::Arc: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _813(a: mechanics::slip::Balance) { let _: &mechanics::slip::Forces = &a.resisting; let _: &f64 = &a.driving; let _ = mechanics::slip::Balance { resisting: a.resisting, driving: a.driving }; }
fn _814(a: &mechanics::slip::Balance) { let _: f64 = mechanics::slip::Balance::safety(a); }
fn _815() where mechanics::slip::Balance: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _816(a: mechanics::slip::Body) { let _: &mechanics::plane::Polygon = &a.outline; let _: &f64 = &a.gamma; let _ = mechanics::slip::Body { outline: a.outline, gamma: a.gamma }; }
fn _817() where mechanics::slip::Body: Clone + Debug + PartialEq + Send + Sync {}
fn _818(a: mechanics::slip::Circle) { let _: &mechanics::plane::Point = &a.centre; let _: &f64 = &a.radius; let _ = mechanics::slip::Circle { centre: a.centre, radius: a.radius }; }
fn _819(a: &mechanics::slip::Circle, b: f64) { let _: f64 = mechanics::slip::Circle::y_at(a, b); }
fn _820(a: &mechanics::slip::Circle, b: &mechanics::plane::Polyline) { let _: Result<mechanics::slip::Arc, mechanics::slip::CircleError> = mechanics::slip::Circle::arc_under(a, b); }
fn _821() where mechanics::slip::Circle: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _822(a: mechanics::slip::CircleError) { use mechanics::slip::CircleError as E; match a { E::MissesGround | E::LeavesSection | E::Overhangs => {} } }
fn _823() where mechanics::slip::CircleError: Clone + Copy + Debug + Display + Eq + Error + PartialEq + Send + Sync {}
fn _824(a: mechanics::slip::Edge) { use mechanics::slip::Edge as E; match a { E::Left | E::Right | E::Floor | E::Shallow => {} } }
fn _825() where mechanics::slip::Edge: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _826(a: mechanics::slip::Forces) { let _: &f64 = &a.cohesion; let _: &f64 = &a.friction; let _ = mechanics::slip::Forces { cohesion: a.cohesion, friction: a.friction }; }
fn _827(a: &mechanics::slip::Forces) { let _: f64 = mechanics::slip::Forces::total(a); }
fn _828() where mechanics::slip::Forces: Clone + Copy + Debug + Default + PartialEq + Send + Sync {}
fn _829(a: mechanics::slip::Found) { let _: &mechanics::slip::Arc = &a.arc; let _: &mechanics::slip::Balance = &a.balance; let _: &Vec<mechanics::slip::Edge> = &a.edges; let _: &usize = &a.tried; let _: &Vec<(mechanics::slip::Arc, f64)> = &a.grid; let _ = mechanics::slip::Found { arc: a.arc, balance: a.balance, edges: a.edges, tried: a.tried, grid: a.grid }; }
fn _830() where mechanics::slip::Found: Clone + Debug + PartialEq + Send + Sync {}
fn _831(a: mechanics::slip::Goal) { use mechanics::slip::Goal as E; match a { E::LeastSafety | E::GreatestRestraint(_) => {} } }
fn _832() where mechanics::slip::Goal: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _833(a: mechanics::slip::Layer) { let _: &Option<mechanics::plane::Polyline> = &a.bottom; let _: &f64 = &a.gamma; let _: &f64 = &a.gamma_sat; let _: &f64 = &a.phi; let _: &f64 = &a.cohesion; let _: &f64 = &a.cohesion_gain; let _: &Option<mechanics::plane::Polyline> = &a.head; let _ = mechanics::slip::Layer { bottom: a.bottom, gamma: a.gamma, gamma_sat: a.gamma_sat, phi: a.phi, cohesion: a.cohesion, cohesion_gain: a.cohesion_gain, head: a.head }; }
fn _834(a: f64, b: f64, c: f64) { let _: mechanics::slip::Layer = mechanics::slip::Layer::new(a, b, c); }
fn _835() where mechanics::slip::Layer: Clone + Debug + PartialEq + Send + Sync {}
fn _836(a: mechanics::slip::Mass) { let _: &Vec<mechanics::slip::Slice> = &a.slices; let _: &f64 = &a.sense; let _: &f64 = &a.weight_drive; let _: &f64 = &a.water_drive; let _: &f64 = &a.inertia_drive; let _: &f64 = &a.weight; let _ = mechanics::slip::Mass { slices: a.slices, sense: a.sense, weight_drive: a.weight_drive, water_drive: a.water_drive, inertia_drive: a.inertia_drive, weight: a.weight }; }
fn _837(a: &mechanics::slip::Mass) { let _: f64 = mechanics::slip::Mass::driving(a); }
fn _838(a: &mechanics::slip::Mass, b: mechanics::slip::Method) { let _: Option<mechanics::slip::Balance> = mechanics::slip::Mass::balance(a, b); }
fn _839(a: &mechanics::slip::Mass, b: mechanics::slip::Method, c: f64, d: impl Fn(usize) -> bool) { let _: Option<(f64, f64)> = mechanics::slip::Mass::cohesion_for(a, b, c, d); }
fn _840() where mechanics::slip::Mass: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _841(a: mechanics::slip::Method) { use mechanics::slip::Method as E; match a { E::Fellenius | E::ModifiedFellenius | E::Bishop => {} } }
fn _842() where mechanics::slip::Method: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _843(a: mechanics::slip::Search) { let _: &mechanics::slip::Method = &a.method; let _: &mechanics::slip::Goal = &a.goal; let _: &usize = &a.slices; let _: &(f64, f64) = &a.left; let _: &(f64, f64) = &a.right; let _: &Option<f64> = &a.floor; let _: &f64 = &a.least_sag; let _: &Vec<mechanics::plane::Point> = &a.under; let _: &usize = &a.density; let _ = mechanics::slip::Search { method: a.method, goal: a.goal, slices: a.slices, left: a.left, right: a.right, floor: a.floor, least_sag: a.least_sag, under: a.under, density: a.density }; }
fn _844(a: mechanics::slip::Method) { let _: mechanics::slip::Search = mechanics::slip::Search::new(a); }
fn _845(a: &mechanics::slip::Search, b: &mechanics::slip::Section) { let _: Option<mechanics::slip::Found> = mechanics::slip::Search::run(a, b); }
fn _846() where mechanics::slip::Search: Clone + Debug + PartialEq + Send + Sync {}
fn _847(a: mechanics::slip::Slope) { let _: mechanics::slip::Section = mechanics::slip::Section::new(a); }
fn _848(a: &mechanics::slip::Section) { let _: &mechanics::slip::Slope = mechanics::slip::Section::slope(a); }
fn _849(a: &mechanics::slip::Section, b: &mechanics::slip::Arc, c: usize, d: &mut mechanics::slip::Mass) { let _: () = mechanics::slip::Section::cut(a, b, c, d); }
fn _850() where mechanics::slip::Section: Clone + Debug + Send + Sync {}
fn _851(a: mechanics::slip::Slice) { let _: &mechanics::plane::Point = &a.base; let _: &f64 = &a.width; let _: &f64 = &a.length; let _: &f64 = &a.sin; let _: &f64 = &a.cos; let _: &f64 = &a.weight; let _: &f64 = &a.inertia; let _: &f64 = &a.inertia_drive; let _: &f64 = &a.pore_pressure; let _: &f64 = &a.cohesion; let _: &f64 = &a.tan_phi; let _: &usize = &a.layer; let _ = mechanics::slip::Slice { base: a.base, width: a.width, length: a.length, sin: a.sin, cos: a.cos, weight: a.weight, inertia: a.inertia, inertia_drive: a.inertia_drive, pore_pressure: a.pore_pressure, cohesion: a.cohesion, tan_phi: a.tan_phi, layer: a.layer }; }
fn _852(a: &mechanics::slip::Slice, b: mechanics::slip::Method, c: f64, d: f64) { let _: mechanics::slip::Forces = mechanics::slip::Slice::resistance(a, b, c, d); }
fn _853(a: &mechanics::slip::Slice, b: f64, c: f64) { let _: f64 = mechanics::slip::Slice::bishop_m(a, b, c); }
fn _854() where mechanics::slip::Slice: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _855(a: mechanics::slip::Slope) { let _: &mechanics::plane::Polyline = &a.surface; let _: &Vec<mechanics::slip::Layer> = &a.layers; let _: &Option<mechanics::plane::Polyline> = &a.water; let _: &f64 = &a.gamma_water; let _: &Vec<mechanics::plane::Strip> = &a.loads; let _: &Vec<mechanics::slip::Body> = &a.bodies; let _: &f64 = &a.kh; let _ = mechanics::slip::Slope { surface: a.surface, layers: a.layers, water: a.water, gamma_water: a.gamma_water, loads: a.loads, bodies: a.bodies, kh: a.kh }; }
fn _856(a: mechanics::plane::Polyline, b: Vec<mechanics::slip::Layer>) { let _: mechanics::slip::Slope = mechanics::slip::Slope::new(a, b); }
fn _857() where mechanics::slip::Slope: Clone + Debug + PartialEq + Send + Sync {}
fn _858(a: mechanics::staged::Analysis) { let _: &Vec<std::rc::Rc<[mechanics::staged::Response]>> = &a.stages; let _: &Option<mechanics::beam::Failure> = &a.stopped; let _ = mechanics::staged::Analysis { stages: a.stages, stopped: a.stopped }; }
fn _859() where mechanics::staged::Analysis: Clone + Debug {}
fn _860(a: mechanics::staged::Face) { let _: &Vec<f64> = &a.kh; let _: &Vec<f64> = &a.active; let _: &Vec<f64> = &a.rest; let _: &Vec<f64> = &a.passive; let _: &Vec<f64> = &a.water; let _: &Vec<f64> = &a.vertical; let _: &Vec<f64> = &a.exponent; let _: &Vec<f64> = &a.width; let _ = mechanics::staged::Face { kh: a.kh, active: a.active, rest: a.rest, passive: a.passive, water: a.water, vertical: a.vertical, exponent: a.exponent, width: a.width }; }
fn _861() where mechanics::staged::Face: Clone + Debug + Default + Send + Sync {}
fn _862(a: mechanics::staged::Ground) { let _: &f64 = &a.floor; let _: &mechanics::staged::Face = &a.behind; let _: &mechanics::staged::Face = &a.front; let _: &Option<f64> = &a.pin; let _ = mechanics::staged::Ground { floor: a.floor, behind: a.behind, front: a.front, pin: a.pin }; }
fn _863() where mechanics::staged::Ground: Clone + Debug + Default + Send + Sync {}
fn _864(a: mechanics::staged::Method) { use mechanics::staged::Method as E; match a { E::TotalLoad { yields: _, preload_apart: _ } | E::TwoSided | E::Cumulative { fixity: _ } | E::VirtualSupport { fixity: _ } => {} } }
fn _865() where mechanics::staged::Method: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _866(a: mechanics::staged::Peak) { let _: &f64 = &a.magnitude; let _: &f64 = &a.depth; let _ = mechanics::staged::Peak { magnitude: a.magnitude, depth: a.depth }; }
fn _867(a: &mechanics::beam::Mesh, b: &[f64]) { let _: mechanics::staged::Peak = mechanics::staged::Peak::of(a, b); }
fn _868(a: &mechanics::beam::Mesh, b: &[f64], c: &[f64]) { let _: mechanics::staged::Peak = mechanics::staged::Peak::of_moment(a, b, c); }
fn _869() where mechanics::staged::Peak: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _870(a: mechanics::staged::Prop) { let _: &f64 = &a.depth; let _: &f64 = &a.stiffness; let _: &f64 = &a.preload; let _: &f64 = &a.rotational_stiffness; let _: &bool = &a.crosses; let _ = mechanics::staged::Prop { depth: a.depth, stiffness: a.stiffness, preload: a.preload, rotational_stiffness: a.rotational_stiffness, crosses: a.crosses }; }
fn _871() where mechanics::staged::Prop: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _872(a: mechanics::staged::Response) { let _: &Vec<f64> = &a.displacement; let _: &Vec<f64> = &a.moment; let _: &Vec<f64> = &a.shear; let _: &Vec<f64> = &a.behind; let _: &Vec<f64> = &a.front; let _: &Vec<[f64; 2]> = &a.plastic_front; let _: &Vec<[f64; 2]> = &a.plastic_behind; let _: &Vec<Option<f64>> = &a.loads; let _: &f64 = &a.imbalance; let _ = mechanics::staged::Response { displacement: a.displacement, moment: a.moment, shear: a.shear, behind: a.behind, front: a.front, plastic_front: a.plastic_front, plastic_behind: a.plastic_behind, loads: a.loads, imbalance: a.imbalance }; }
fn _873(a: &mechanics::staged::Response, b: f64, c: f64) { let _: f64 = mechanics::staged::Response::elastic_length(a, b, c); }
fn _874(a: &mechanics::staged::Response, b: f64, c: f64) { let _: f64 = mechanics::staged::Response::elastic_tip(a, b, c); }
fn _875() where mechanics::staged::Response: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _876(a: mechanics::staged::Stage) { let _: &usize = &a.ground; let _: &Vec<usize> = &a.install; let _: &Vec<usize> = &a.remove; let _: &Option<mechanics::staged::Stiffening> = &a.stiffen; let _ = mechanics::staged::Stage { ground: a.ground, install: a.install, remove: a.remove, stiffen: a.stiffen }; }
fn _877() where mechanics::staged::Stage: Clone + Debug + Default + Send + Sync {}
fn _878(a: mechanics::staged::Stiffening) { let _: &f64 = &a.top; let _: &f64 = &a.bottom; let _: &f64 = &a.rigidity; let _ = mechanics::staged::Stiffening { top: a.top, bottom: a.bottom, rigidity: a.rigidity }; }
fn _879() where mechanics::staged::Stiffening: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _880(a: mechanics::staged::Wall) { let _: &mechanics::beam::Mesh = &a.mesh; let _: &f64 = &a.rigidity; let _: &Vec<mechanics::staged::Ground> = &a.grounds; let _ = mechanics::staged::Wall { mesh: a.mesh, rigidity: a.rigidity, grounds: a.grounds }; }
fn _881() where mechanics::staged::Wall: Clone + Debug + Send + Sync {}
fn _882(a: mechanics::staged::Method, b: &[mechanics::staged::Wall], c: &[mechanics::staged::Prop], d: &[mechanics::staged::Stage]) { let _: mechanics::staged::Analysis = mechanics::staged::analyse(a, b, c, d); }
fn _883(a: mechanics::statics::Balance) { let _: &f64 = &a.pivot; let _: &mechanics::statics::Diagram = &a.active; let _: &mechanics::statics::Diagram = &a.passive; let _: &mechanics::statics::NetWater = &a.water; let _ = mechanics::statics::Balance { pivot: a.pivot, active: a.active, passive: a.passive, water: a.water }; }
fn _884(a: &mechanics::statics::Balance, b: f64) { let _: f64 = mechanics::statics::Balance::driving(a, b); }
fn _885(a: &mechanics::statics::Balance, b: f64) { let _: f64 = mechanics::statics::Balance::resisting(a, b); }
fn _886(a: &mechanics::statics::Balance, b: f64, c: f64, d: f64) { let _: Option<f64> = mechanics::statics::Balance::toe(a, b, c, d); }
fn _887() where mechanics::statics::Balance: Clone + Debug + Default + Send + Sync {}
fn _888(a: mechanics::statics::Diagram) { let _: &Vec<mechanics::statics::Piece> = &a.pieces; let _ = mechanics::statics::Diagram { pieces: a.pieces }; }
fn _889(a: &[(f64, &mechanics::statics::Diagram)]) { let _: mechanics::statics::Diagram = mechanics::statics::Diagram::sum(a); }
fn _890(a: &mechanics::statics::Diagram, b: f64, c: f64) { let _: [f64; 2] = mechanics::statics::Diagram::over(a, b, c); }
fn _891(a: &mechanics::statics::Diagram, b: f64, c: f64) { let _: mechanics::statics::Diagram = mechanics::statics::Diagram::between(a, b, c); }
fn _892(a: &mut mechanics::statics::Diagram, b: mechanics::statics::Diagram) { let _: () = mechanics::statics::Diagram::append(a, b); }
fn _893(a: &mechanics::statics::Diagram, b: f64, c: f64) { let _: f64 = mechanics::statics::Diagram::force(a, b, c); }
fn _894(a: &mechanics::statics::Diagram, b: f64, c: f64, d: f64) { let _: f64 = mechanics::statics::Diagram::moment(a, b, c, d); }
fn _895(a: &mechanics::statics::Diagram) { let _: f64 = mechanics::statics::Diagram::peak(a); }
fn _896() where mechanics::statics::Diagram: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _897(a: mechanics::statics::HeaveCircles) { let _: &f64 = &a.centre; let _: &mechanics::statics::Diagram = &a.behind; let _: &mechanics::statics::Diagram = &a.front; let _ = mechanics::statics::HeaveCircles { centre: a.centre, behind: a.behind, front: a.front }; }
fn _898(a: &mechanics::statics::HeaveCircles, b: &mechanics::statics::Diagram, c: f64) { let _: _ = mechanics::statics::HeaveCircles::arcs(a, b, c); }
fn _899(a: &mechanics::statics::HeaveCircles, b: f64) { let _: f64 = mechanics::statics::HeaveCircles::resistance(a, b); }
fn _900(a: &mechanics::statics::HeaveCircles, b: f64, c: f64) { let _: f64 = mechanics::statics::HeaveCircles::weakest(a, b, c); }
fn _901() where mechanics::statics::HeaveCircles: Clone + Debug + Send + Sync {}
fn _902(a: mechanics::statics::NetWater) { let _: &mechanics::statics::Diagram = &a.upper; let _: &f64 = &a.apex; let _ = mechanics::statics::NetWater { upper: a.upper, apex: a.apex }; }
fn _903(a: f64, b: f64, c: f64, d: f64) { let _: mechanics::statics::NetWater = mechanics::statics::NetWater::new(a, b, c, d); }
fn _904(a: &mechanics::statics::NetWater, b: f64) { let _: mechanics::statics::Diagram = mechanics::statics::NetWater::to(a, b); }
fn _905() where mechanics::statics::NetWater: Clone + Debug + Default + Send + Sync {}
fn _906(a: mechanics::statics::Piece) { let _: &f64 = &a.top; let _: &f64 = &a.bottom; let _: &[f64; 2] = &a.values; let _ = mechanics::statics::Piece { top: a.top, bottom: a.bottom, values: a.values }; }
fn _907(a: &mechanics::statics::Piece, b: f64) { let _: f64 = mechanics::statics::Piece::at(a, b); }
fn _908(a: &mechanics::statics::Piece) { let _: f64 = mechanics::statics::Piece::force(a); }
fn _909(a: &mechanics::statics::Piece, b: f64) { let _: f64 = mechanics::statics::Piece::moment(a, b); }
fn _910() where mechanics::statics::Piece: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _911(a: mechanics::statics::Span) { let _: &f64 = &a.top; let _: &f64 = &a.bottom; let _: &mechanics::statics::Diagram = &a.load; let _: &[f64; 2] = &a.reactions; let _ = mechanics::statics::Span { top: a.top, bottom: a.bottom, load: a.load, reactions: a.reactions }; }
fn _912(a: f64, b: f64, c: &mechanics::statics::Diagram) { let _: mechanics::statics::Span = mechanics::statics::Span::simple(a, b, c); }
fn _913(a: f64, b: f64, c: &mechanics::statics::Diagram) { let _: mechanics::statics::Span = mechanics::statics::Span::overhang(a, b, c); }
fn _914(a: &mechanics::statics::Span, b: f64) { let _: f64 = mechanics::statics::Span::shear(a, b); }
fn _915(a: &mechanics::statics::Span, b: f64) { let _: f64 = mechanics::statics::Span::moment(a, b); }
fn _916(a: &mechanics::statics::Span) { let _: f64 = mechanics::statics::Span::peak_depth(a); }
fn _917(a: &mechanics::statics::Span) { let _: f64 = mechanics::statics::Span::peak_shear(a); }
fn _918(a: &mechanics::statics::Span) { let _: Vec<f64> = mechanics::statics::Span::stations(a); }
fn _919() where mechanics::statics::Span: Clone + Debug + Send + Sync {}
fn _920<E>(a: [f64; 2], b: [f64; 2], c: impl FnMut(f64) -> Result<f64, E>) { let _: Result<f64, E> = mechanics::statics::first_holding(a, b, c); }
fn _921<E>(a: &[[f64; 2]], b: impl FnMut(&[(usize, f64)]) -> Result<Vec<f64>, E>) { let _: Result<mechanics::statics::Diagram, E> = mechanics::statics::trace(a, b); }
fn _922(a: mechanics::wedge::Block) { let _: &mechanics::plane::Polygon = &a.outline; let _: &f64 = &a.area; let _: &f64 = &a.submerged_area; let _: &f64 = &a.load; let _: &f64 = &a.base; let _ = mechanics::wedge::Block { outline: a.outline, area: a.area, submerged_area: a.submerged_area, load: a.load, base: a.base }; }
fn _923() where mechanics::wedge::Block: Clone + Debug + PartialEq + Send + Sync {}
fn _924(a: mechanics::wedge::CutFace) { let _: &f64 = &a.foot; let _: &f64 = &a.angle; let _: &f64 = &a.friction; let _: &f64 = &a.block_friction; let _ = mechanics::wedge::CutFace { foot: a.foot, angle: a.angle, friction: a.friction, block_friction: a.block_friction }; }
fn _925() where mechanics::wedge::CutFace: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _926(a: mechanics::wedge::Fill) { let _: &mechanics::plane::Polyline = &a.surface; let _: &f64 = &a.slope_beyond; let _: &f64 = &a.gamma; let _: &f64 = &a.phi; let _: &f64 = &a.cohesion; let _: &f64 = &a.crack_depth; let _: &f64 = &a.wall_friction; let _: &Vec<mechanics::plane::Strip> = &a.loads; let _: &f64 = &a.kh; let _: &f64 = &a.kv; let _: &Option<mechanics::wedge::Water> = &a.water; let _: &Option<mechanics::wedge::CutFace> = &a.cut; let _: &Option<f64> = &a.flattest; let _ = mechanics::wedge::Fill { surface: a.surface, slope_beyond: a.slope_beyond, gamma: a.gamma, phi: a.phi, cohesion: a.cohesion, crack_depth: a.crack_depth, wall_friction: a.wall_friction, loads: a.loads, kh: a.kh, kv: a.kv, water: a.water, cut: a.cut, flattest: a.flattest }; }
fn _927(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64) { let _: mechanics::wedge::Fill = mechanics::wedge::Fill::plane(a, b, c, d, e, f); }
fn _928(a: &mechanics::wedge::Fill) { let _: f64 = mechanics::wedge::Fill::face_angle(a); }
fn _929(a: &mechanics::wedge::Fill) { let _: Result<Option<mechanics::wedge::Wedge>, mechanics::wedge::Unbounded> = mechanics::wedge::Fill::critical(a); }
fn _930(a: &mechanics::wedge::Fill, b: f64) { let _: Option<mechanics::wedge::Wedge> = mechanics::wedge::Fill::wedge(a, b); }
fn _931(a: &mechanics::wedge::Fill, b: f64) { let _: f64 = mechanics::wedge::Fill::ground(a, b); }
fn _932() where mechanics::wedge::Fill: Clone + Debug + PartialEq + Send + Sync {}
fn _933() where mechanics::wedge::Unbounded: Clone + Copy + Debug + Display + Eq + Error + PartialEq + Send + Sync {}
fn _934(a: mechanics::wedge::Water) { let _: &f64 = &a.level; let _: &f64 = &a.gamma_sub; let _: &f64 = &a.gamma_sat; let _ = mechanics::wedge::Water { level: a.level, gamma_sub: a.gamma_sub, gamma_sat: a.gamma_sat }; }
fn _935() where mechanics::wedge::Water: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _936(a: mechanics::wedge::Wedge) { let _: &f64 = &a.angle; let _: &mechanics::wedge::Block = &a.block; let _: &Option<(mechanics::wedge::Block, f64)> = &a.upper; let _: &f64 = &a.thrust; let _ = mechanics::wedge::Wedge { angle: a.angle, block: a.block, upper: a.upper, thrust: a.thrust }; }
fn _937() where mechanics::wedge::Wedge: Clone + Debug + PartialEq + Send + Sync {}

fn _306(a: host::case::Case) { let _: &host::input::Document<api::project::Project> = &a.project; let _: &Arc<host::rules::RuleSet> = &a.rules; let _ = host::case::Case { project: a.project, rules: a.rules }; }
fn _307(a: &Path, b: &host::plugins::Registry, c: Option<&str>) { let _: Result<host::case::Case, host::mistake::Mistakes> = host::case::Case::read(a, b, c); }
fn _308(a: &str, b: &Path, c: &host::files::Reach, d: &host::plugins::Registry, e: Option<&str>) { let _: Result<host::case::Case, host::mistake::Mistakes> = host::case::Case::parse(a, b, c, d, e); }
fn _309(a: &host::case::Case, b: host::sheet::Recording) { let _: Result<host::outcome::Outcome, host::mistake::Mistakes> = host::case::Case::check(a, b); }
fn _310() where host::case::Case: Clone + Debug + Send + Sync {}
fn _311(a: host::compare::Borrowed) { let _: &String = &a.standard; let _: &Arc<str> = &a.from; let _: &Vec<Arc<str>> = &a.rules; }
fn _312() where host::compare::Borrowed: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _313(a: host::compare::CheckCell) { let _: &Option<host::outcome::Verdict> = &a.verdict; let _: &Option<f64> = &a.ratio; let _: &bool = &a.governs; let _: &bool = &a.borrowed; }
fn _314() where host::compare::CheckCell: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _315(a: host::compare::CheckRow) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &bool = &a.disagrees; let _: &Vec<host::compare::CheckCell> = &a.cells; let _: &Vec<host::compare::Difference> = &a.differences; let _: &Vec<host::compare::Turn> = &a.turns; }
fn _316() where host::compare::CheckRow: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _317(a: host::compare::Comparison) { let _: &u32 = &a.format; let _: &String = &a.title; let _: &IndexMap<String, host::outcome::Outcome> = &a.results; let _: &Vec<String> = &a.governing; let _: &Vec<host::compare::CheckRow> = &a.checks; let _: &Vec<host::compare::ValueRow> = &a.values; let _: &Vec<host::compare::Difference> = &a.differences; let _: &Vec<host::compare::Route> = &a.routes; let _: &Vec<host::compare::Borrowed> = &a.borrowed; let _: &Vec<api::Text> = &a.notes; }
fn _318() where host::compare::Comparison: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _319(a: host::compare::Difference) { let _: &Arc<str> = &a.value; let _: &api::Text = &a.title; let _: &Arc<str> = &a.unit; let _: &String = &a.from; let _: &String = &a.to; let _: &f64 = &a.from_value; let _: &f64 = &a.to_value; let _: &f64 = &a.total; let _: &Vec<host::compare::Step> = &a.steps; }
fn _320() where host::compare::Difference: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _321(a: host::compare::Likeness) { use host::compare::Likeness as E; match a { E::Different | E::OnlyFrom | E::OnlyTo | E::Borrowed | E::Same => {} _ => {} } }
fn _322() where host::compare::Likeness: Clone + Copy + Debug + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _323(a: host::compare::Route) { let _: &String = &a.from; let _: &String = &a.to; let _: &Vec<Arc<str>> = &a.order; }
fn _324() where host::compare::Route: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _325(a: host::compare::RuleDifferences) { let _: &u32 = &a.format; let _: &String = &a.from; let _: &String = &a.to; let _: &Vec<host::compare::RulePair> = &a.rules; }
fn _326() where host::compare::RuleDifferences: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _327(a: host::compare::RulePair) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &api::Topic = &a.topic; let _: &host::compare::Likeness = &a.likeness; let _: &Option<host::rules::Effect> = &a.effect; let _: &Option<Arc<host::rules::Rule>> = &a.from; let _: &Option<Arc<host::rules::Rule>> = &a.to; }
fn _328() where host::compare::RulePair: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _329(a: host::compare::Step) { let _: &String = &a.rule; let _: &f64 = &a.change; let _: &api::Text = &a.title; let _: &api::Text = &a.detail; let _: &bool = &a.merged; let _: &bool = &a.unconfirmed; }
fn _330() where host::compare::Step: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _331(a: host::compare::Turn) { let _: &String = &a.to; let _: &bool = &a.fails; let _: &String = &a.rule; let _: &api::Text = &a.title; let _: &api::Text = &a.detail; }
fn _332(a: &host::compare::Turn, b: &api::Text) { let _: api::Text = host::compare::Turn::text(a, b); }
fn _333() where host::compare::Turn: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _334(a: host::compare::ValueCell) { let _: &Option<f64> = &a.value; let _: &bool = &a.governs; let _: &bool = &a.borrowed; }
fn _335() where host::compare::ValueCell: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _336(a: host::compare::ValueRow) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &Arc<str> = &a.unit; let _: &Vec<host::compare::ValueCell> = &a.cells; }
fn _337() where host::compare::ValueRow: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _338(a: &host::input::Document<api::project::Project>, b: &host::plugins::Registry, c: &[String]) { let _: Result<host::compare::Comparison, host::mistake::Mistakes> = host::compare::compare(a, b, c); }
fn _339(a: &host::outcome::Outcome) { let _: Vec<Arc<str>> = host::compare::headlines(a); }
fn _340() { let _: api::Text = host::compare::order(); }
fn _341(a: &host::rules::RuleSet, b: &host::rules::RuleSet) { let _: host::compare::RuleDifferences = host::compare::rule_differences(a, b); }
fn _342(a: host::diagram::Arrow) { let _: &api::Text = &a.name; let _: &host::diagram::Xy = &a.at; let _: &f64 = &a.vertical; let _: &f64 = &a.horizontal; let _ = host::diagram::Arrow { name: a.name, at: a.at, vertical: a.vertical, horizontal: a.horizontal }; }
fn _343() where host::diagram::Arrow: Clone + Debug + PartialEq + Send + Sync {}
fn _344(a: host::diagram::Diagram) { use host::diagram::Diagram as E; match a { E::Wall(_) | E::Forces(_) | E::Wedges { trials: _, critical: _ } | E::Debris(_) | E::Slip(_) => {} _ => {} } }
fn _345() where host::diagram::Diagram: Clone + Debug + PartialEq + Send + Sync {}
fn _346(a: host::diagram::Forces) { let _: &host::diagram::WallSection = &a.wall; let _: &Vec<host::diagram::Arrow> = &a.arrows; let _: &Vec<Vec<host::diagram::Xy>> = &a.blocks; let _: &Option<[host::diagram::Xy; 2]> = &a.virtual_back; let _: &Option<(f64, host::diagram::Xy)> = &a.plane; let _: &Vec<host::diagram::Surcharge> = &a.surcharges; let _: &Vec<host::diagram::Xy> = &a.water; let _: &Option<f64> = &a.resultant; let _: &Option<[host::diagram::Xy; 2]> = &a.reaction; let _ = host::diagram::Forces { wall: a.wall, arrows: a.arrows, blocks: a.blocks, virtual_back: a.virtual_back, plane: a.plane, surcharges: a.surcharges, water: a.water, resultant: a.resultant, reaction: a.reaction }; }
fn _347() where host::diagram::Forces: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _348(a: host::diagram::Runout) { let _: &Vec<host::diagram::Xy> = &a.wall; let _: &Option<[host::diagram::Xy; 2]> = &a.fence; let _: &Vec<host::diagram::Xy> = &a.ground; let _: &host::diagram::Xy = &a.foot; let _: &Option<f64> = &a.angle; let _: &Vec<host::diagram::Xy> = &a.failure; let _: &Vec<(host::diagram::Xy, bool)> = &a.points; let _: &Vec<host::diagram::Xy> = &a.pocket; let _ = host::diagram::Runout { wall: a.wall, fence: a.fence, ground: a.ground, foot: a.foot, angle: a.angle, failure: a.failure, points: a.points, pocket: a.pocket }; }
fn _349() where host::diagram::Runout: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _350(a: host::diagram::Sketch) { let _: &api::Topic = &a.topic; let _: &Arc<str> = &a.scope; let _: &host::diagram::Diagram = &a.diagram; }
fn _351() where host::diagram::Sketch: Clone + Debug + PartialEq + Send + Sync {}
fn _352(a: host::diagram::SlipArc) { let _: &host::diagram::Xy = &a.centre; let _: &f64 = &a.radius; let _: &[host::diagram::Xy; 2] = &a.ends; let _ = host::diagram::SlipArc { centre: a.centre, radius: a.radius, ends: a.ends }; }
fn _353() where host::diagram::SlipArc: Clone + Copy + Debug + Default + PartialEq + Send + Sync {}
fn _354(a: host::diagram::SlipSection) { let _: &Vec<host::diagram::Xy> = &a.surface; let _: &Vec<host::diagram::Stratum> = &a.layers; let _: &Vec<host::diagram::Xy> = &a.water; let _: &Vec<host::diagram::Surcharge> = &a.surcharges; let _: &Vec<Vec<host::diagram::Xy>> = &a.bodies; let _: &host::diagram::SlipArc = &a.arc; let _: &Vec<[host::diagram::Xy; 2]> = &a.slices; let _: &Vec<host::diagram::SlipArc> = &a.rivals; let _: &f64 = &a.safety; let _ = host::diagram::SlipSection { surface: a.surface, layers: a.layers, water: a.water, surcharges: a.surcharges, bodies: a.bodies, arc: a.arc, slices: a.slices, rivals: a.rivals, safety: a.safety }; }
fn _355() where host::diagram::SlipSection: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _356(a: host::diagram::Stratum) { let _: &api::Text = &a.name; let _: &Vec<host::diagram::Xy> = &a.bottom; let _: &f64 = &a.gamma; let _: &f64 = &a.phi; let _: &f64 = &a.cohesion; let _: &f64 = &a.cohesion_gain; let _ = host::diagram::Stratum { name: a.name, bottom: a.bottom, gamma: a.gamma, phi: a.phi, cohesion: a.cohesion, cohesion_gain: a.cohesion_gain }; }
fn _357() where host::diagram::Stratum: Clone + Debug + PartialEq + Send + Sync {}
fn _358(a: host::diagram::Surcharge) { let _: &host::diagram::Xy = &a.from; let _: &host::diagram::Xy = &a.to; let _: &f64 = &a.load; let _ = host::diagram::Surcharge { from: a.from, to: a.to, load: a.load }; }
fn _359() where host::diagram::Surcharge: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _360(a: host::diagram::WallSection) { let _: &Vec<host::diagram::Xy> = &a.outline; let _: &[host::diagram::Xy; 2] = &a.top; let _: &f64 = &a.base_width; let _: &[(f64, host::diagram::Xy); 2] = &a.batters; let _: &Option<[f64; 3]> = &a.footing; let _: &Option<[host::diagram::Xy; 2]> = &a.key; let _: &bool = &a.stony; let _: &Vec<host::diagram::Xy> = &a.backing; let _: &Vec<host::diagram::Xy> = &a.fill; let _: &Vec<host::diagram::Xy> = &a.ground; let _: &Option<host::diagram::Xy> = &a.front; let _: &Option<[host::diagram::Xy; 2]> = &a.cut_face; let _: &Option<[host::diagram::Xy; 2]> = &a.fence; let _ = host::diagram::WallSection { outline: a.outline, top: a.top, base_width: a.base_width, batters: a.batters, footing: a.footing, key: a.key, stony: a.stony, backing: a.backing, fill: a.fill, ground: a.ground, front: a.front, cut_face: a.cut_face, fence: a.fence }; }
fn _361() where host::diagram::WallSection: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _362(a: &str, b: &Path) { let _: Result<host::edit::Draft, host::mistake::Mistakes> = host::edit::Draft::parse(a, b); }
fn _363(a: &host::edit::Draft) { let _: serde_json::Value = host::edit::Draft::json(a); }
fn _364(a: &host::edit::Draft, b: &Path, c: &host::files::Reach) { let _: Result<serde_json::Value, host::mistake::Mistakes> = host::edit::Draft::merged(a, b, c); }
fn _365(a: &host::edit::Draft, b: &str) { let _: Option<serde_json::Value> = host::edit::Draft::get(a, b); }
fn _366(a: &mut host::edit::Draft, b: &str, c: impl Into<serde_json::Value>) { let _: Result<(), host::mistake::Mistake> = host::edit::Draft::set(a, b, c); }
fn _367(a: &mut host::edit::Draft, b: &str) { let _: Result<(), host::mistake::Mistake> = host::edit::Draft::remove(a, b); }
fn _368(a: &mut host::edit::Draft, b: &str, c: impl Into<serde_json::Value>) { let _: Result<(), host::mistake::Mistake> = host::edit::Draft::insert(a, b, c); }
fn _369(a: &mut host::edit::Draft, b: &str) { let _: Result<(), host::mistake::Mistake> = host::edit::Draft::swap_with_next(a, b); }
fn _370(a: &mut host::edit::Draft, b: &str, c: &host::edit::Draft) { let _: Result<(), host::mistake::Mistake> = host::edit::Draft::adopt(a, b, c); }
fn _371() where host::edit::Draft: Clone + Debug + Display + Send + Sync {}
fn _372(a: host::files::FileError) { let _: &PathBuf = &a.path; let _: &api::Text = &a.reason; let _ = host::files::FileError { path: a.path, reason: a.reason }; }
fn _373(a: &Path, b: api::Text) { let _: host::files::FileError = host::files::FileError::new(a, b); }
fn _374(a: &host::files::FileError) { let _: api::Text = host::files::FileError::text(a); }
fn _375() where host::files::FileError: Clone + Debug + Display + Error + PartialEq + Send + Sync {}
fn _376(a: host::files::Reach) { use host::files::Reach as E; match a { E::Anywhere | E::Within(_) => {} } }
fn _377(a: &host::files::Reach, b: &Path, c: &str) { let _: Result<PathBuf, host::files::FileError> = host::files::Reach::locate(a, b, c); }
fn _378() where host::files::Reach: Clone + Debug + Default + Eq + PartialEq + Send + Sync {}
fn _379<'a>(a: &Path, b: impl Iterator<Item = (PathBuf, &'a str)>) { let _: Result<(), host::files::FileError> = host::files::create_folder(a, b); }
fn _380(a: &[u8]) { let _: Result<String, api::Text> = host::files::decode(a); }
fn _381() { let _: &usize = &host::files::limits::CELLS; }
fn _382() { let _: &usize = &host::files::limits::FILE_BYTES; }
fn _383() { let _: &usize = &host::files::limits::INCLUDES; }
fn _384() { let _: &usize = &host::files::limits::ITEMS; }
fn _385() { let _: &usize = &host::files::limits::LAYERS; }
fn _386() { let _: &usize = &host::files::limits::MISTAKES; }
fn _387() { let _: &usize = &host::files::limits::RESULT_BYTES; }
fn _388() { let _: &usize = &host::files::limits::SHEETS; }
fn _389() { let _: &usize = &host::files::limits::TOML_BYTES; }
fn _390() { let _: &usize = &host::files::limits::UNPACKED_BYTES; }
fn _391() { let _: &usize = &host::files::limits::XML_DEPTH; }
fn _392() { let _: &u32 = &host::files::limits::XML_NODES; }
fn _393(a: &[u8], b: usize) { let _: Result<(), api::Text> = host::files::limits::check_size(a, b); }
fn _394(a: &Path) { let _: Result<Vec<u8>, host::files::FileError> = host::files::read(a); }
fn _395(a: &Path) { let _: Result<String, host::files::FileError> = host::files::read_text(a); }
fn _396(a: &Path, b: &[u8]) { let _: Result<(), host::files::FileError> = host::files::write_atomically(a, b); }
fn _397(a: host::import::Imported) { let _: &Vec<api::Text> = &a.about; let _: &Option<f64> = &a.water; let _: &bool = &a.water_unresolved; let _: &Vec<host::import::Layer> = &a.layers; let _: &Vec<host::import::Remark> = &a.warnings; let _: &Vec<host::import::Remark> = &a.water_warnings; let _ = host::import::Imported { about: a.about, water: a.water, water_unresolved: a.water_unresolved, layers: a.layers, warnings: a.warnings, water_warnings: a.water_warnings }; }
fn _398(a: &host::import::Imported, b: api::Lang) { let _: String = host::import::Imported::to_toml(a, b); }
fn _399(a: &host::import::Imported) { let _: _ = host::import::Imported::all_warnings(a); }
fn _400() where host::import::Imported: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _401(a: host::import::Layer) { let _: &usize = &a.line; let _: &f64 = &a.bottom; let _: &Option<api::project::Soil> = &a.soil; let _: &Option<String> = &a.name; let _: &Option<api::project::Age> = &a.age; let _: &Vec<(&'static str, f64)> = &a.constants; let _: &Vec<host::import::Remark> = &a.warnings; let _ = host::import::Layer { line: a.line, bottom: a.bottom, soil: a.soil, name: a.name, age: a.age, constants: a.constants, warnings: a.warnings }; }
fn _402() where host::import::Layer: Clone + Debug + Default + PartialEq + Send + Sync {}
fn _403(a: host::import::Remark) { let _: &Option<usize> = &a.line; let _: &api::Text = &a.text; let _: &Option<&'static str> = &a.key; let _ = host::import::Remark { line: a.line, text: a.text, key: a.key }; }
fn _404(a: &host::import::Remark, b: &Path) { let _: host::mistake::Mistake = host::import::Remark::in_file(a, b); }
fn _405() where host::import::Remark: Clone + Debug + PartialEq + Send + Sync {}
fn _406(a: &[u8], b: &Path, c: Option<&str>) { let _: Result<host::import::Imported, host::mistake::Mistakes> = host::import::import(a, b, c); }
fn _407<T>(a: host::input::Document<T>) { let _: &T = &a.value; let _: &host::input::Origin = &a.origin; let _ = host::input::Document { value: a.value, origin: a.origin }; }
fn _408(a: &host::input::Origin) { let _: &[Arc<host::input::Document<api::RuleFile>>] = host::input::Origin::packs(a); }
fn _409(a: &host::input::Origin) { let _: &[api::Text] = host::input::Origin::notes(a); }
fn _410(a: &host::input::Origin) { let _: _ = host::input::Origin::files(a); }
fn _411(a: &host::input::Origin, b: &str) { let _: &Path = host::input::Origin::folder_of(a, b); }
fn _412(a: &host::input::Origin) { let _: &Path = host::input::Origin::path(a); }
fn _413(a: &host::input::Origin) { let _: &str = host::input::Origin::text(a); }
fn _414(a: &host::input::Origin) { let _: String = host::input::Origin::sha256(a); }
fn _415(a: &host::input::Origin, b: host::mistake::Mistake) { let _: host::mistake::Mistake = host::input::Origin::locate(a, b); }
fn _416(a: &host::input::Origin, b: Vec<host::mistake::Mistake>) { let _: host::mistake::Mistakes = host::input::Origin::locate_all(a, b); }
fn _417() where host::input::Origin: Clone + Debug + Default + Send + Sync {}
fn _418(a: host::input::Role) { use host::input::Role as E; match a { E::Project { includes: _ } | E::Pack | E::Foreign => {} } }
fn _419() where host::input::Role: Clone + Debug + Eq + PartialEq + Send + Sync {}
fn _420(a: &str, b: &str) { let _: String = host::input::key::child(a, b); }
fn _421(a: &str, b: usize) { let _: String = host::input::key::item(a, b); }
fn _422(a: &Path, b: &host::mistake::Mistakes) { let _: bool = host::input::lacks_a_key(a, b); }
fn _423(a: &str, b: &Path, c: &host::files::Reach) { let _: Result<host::input::Document<api::RuleFile>, host::mistake::Mistakes> = host::input::parse_pack(a, b, c); }
fn _424(a: &str, b: &Path, c: &host::files::Reach) { let _: Result<host::input::Document<api::project::Project>, host::mistake::Mistakes> = host::input::parse_project(a, b, c); }
fn _425(a: &Path) { let _: Result<host::input::Document<api::RuleFile>, host::mistake::Mistakes> = host::input::read_pack(a); }
fn _426(a: &Path) { let _: Result<host::input::Document<api::project::Project>, host::mistake::Mistakes> = host::input::read_project(a); }
fn _427(a: &Path, b: &host::files::Reach) { let _: host::input::Role = host::input::survey(a, b); }
fn _428(a: &api::project::Project) { let _: Vec<host::mistake::Mistake> = host::input::validate(a); }
fn _429(a: host::mistake::Mistake) { let _: &Option<PathBuf> = &a.file; let _: &Option<usize> = &a.line; let _: &Option<String> = &a.key; let _: &api::Text = &a.message; let _: &api::Text = &a.cure; let _ = host::mistake::Mistake { file: a.file, line: a.line, key: a.key, message: a.message, cure: a.cure }; }
fn _430(a: api::Text, b: api::Text) { let _: host::mistake::Mistake = host::mistake::Mistake::new(a, b); }
fn _431(a: host::mistake::Mistake, b: impl Into<String>) { let _: host::mistake::Mistake = host::mistake::Mistake::at_key(a, b); }
fn _432(a: host::mistake::Mistake, b: impl Into<PathBuf>, c: Option<usize>) { let _: host::mistake::Mistake = host::mistake::Mistake::in_file(a, b, c); }
fn _433(a: &host::mistake::Mistake) { let _: api::Text = host::mistake::Mistake::text(a); }
fn _434() where host::mistake::Mistake: Clone + Debug + PartialEq + Send + Serialize + Sync {}
fn _435(a: host::mistake::Mistakes) { let _: &Vec<host::mistake::Mistake> = &a.0; let _ = host::mistake::Mistakes { 0: a.0 }; }
fn _436(a: &host::mistake::Mistakes) { let _: api::Text = host::mistake::Mistakes::text(a); }
fn _437() where host::mistake::Mistakes: Clone + Debug + Display + Error + PartialEq + Send + Serialize + Sync {}
fn _438(a: host::outcome::Cell) { use host::outcome::Cell as E; match a { E::Empty | E::Number(_) | E::Span(_) | E::Text(_) => {} } }
fn _439() where host::outcome::Cell: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _440(a: host::outcome::CheckResult) { let _: &Arc<str> = &a.id; let _: &host::outcome::Verdict = &a.verdict; let _: &Option<f64> = &a.ratio; let _: &api::Text = &a.title; let _: &api::Topic = &a.topic; let _: &Arc<str> = &a.scope; let _: &Option<host::outcome::Side> = &a.demand; let _: &api::rules::Relation = &a.relation; let _: &Option<host::outcome::Side> = &a.limit; let _: &Arc<str> = &a.unit; let _: &Option<api::Text> = &a.reason; let _: &Vec<api::formula::Math> = &a.conditions; let _: &Arc<host::rules::Rule> = &a.rule; }
fn _441() where host::outcome::CheckResult: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _442(a: host::outcome::Curve) { let _: &host::outcome::Heading = &a.heading; let _: &Vec<f64> = &a.values; }
fn _443() where host::outcome::Curve: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _444(a: host::outcome::FileHash) { let _: &String = &a.path; let _: &String = &a.sha256; }
fn _445(a: &host::outcome::FileHash) { let _: &str = host::outcome::FileHash::name(a); }
fn _446() where host::outcome::FileHash: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _447(a: host::outcome::Heading) { let _: &Arc<str> = &a.id; let _: &Arc<host::outcome::Label> = &a.label; }
fn _448() where host::outcome::Heading: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _449(a: host::outcome::How) { use host::outcome::How as E; match a { E::Input | E::Formula { rule: _, derivation: _ } | E::Procedure { by: _, reads: _ } | E::Unrecorded => {} _ => {} } }
fn _450(a: &host::outcome::How) { let _: Vec<Arc<str>> = host::outcome::How::reads(a); }
fn _451() where host::outcome::How: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _452(a: host::outcome::Label) { let _: &Arc<str> = &a.unit; let _: &Arc<str> = &a.symbol; let _: &api::Text = &a.title; let _: &api::Topic = &a.topic; }
fn _453() where host::outcome::Label: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _454(a: host::outcome::Note) { let _: &bool = &a.warning; let _: &api::Topic = &a.topic; let _: &Arc<str> = &a.scope; let _: &api::Text = &a.text; }
fn _455() where host::outcome::Note: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _456(a: host::outcome::Outcome) { let _: &u32 = &a.format; let _: &String = &a.title; let _: &String = &a.standard; let _: &api::Text = &a.standard_name; let _: &host::outcome::Overall = &a.verdict; let _: &IndexMap<Arc<str>, host::outcome::Value> = &a.values; let _: &IndexMap<Arc<str>, host::outcome::Value> = &a.choices; let _: &Vec<host::outcome::CheckResult> = &a.checks; let _: &Vec<host::outcome::Scope> = &a.scopes; let _: &Vec<host::outcome::Table> = &a.tables; let _: &Vec<host::outcome::Profile> = &a.profiles; let _: &Vec<host::diagram::Sketch> = &a.diagrams; let _: &Vec<host::outcome::Note> = &a.notes; let _: &Vec<Arc<host::rules::Rule>> = &a.rules; let _: &Vec<Arc<str>> = &a.unconfirmed; let _: &Vec<host::outcome::Override> = &a.overrides; let _: &Option<host::outcome::Provenance> = &a.provenance; }
fn _457(a: &host::outcome::Outcome, b: &str) { let _: Option<f64> = host::outcome::Outcome::number(a, b); }
fn _458(a: &host::outcome::Outcome, b: &str) { let _: Option<&host::outcome::Value> = host::outcome::Outcome::value(a, b); }
fn _459(a: &host::outcome::Outcome, b: &str) { let _: Option<&host::outcome::CheckResult> = host::outcome::Outcome::check(a, b); }
fn _460(a: &host::outcome::Outcome, b: &str) { let _: Option<&Arc<host::rules::Rule>> = host::outcome::Outcome::rule(a, b); }
fn _461(a: &host::outcome::Outcome, b: &str) { let _: Option<&host::outcome::Scope> = host::outcome::Outcome::scope(a, b); }
fn _462(a: &host::outcome::Outcome, b: &str, c: &api::Text) { let _: api::Text = host::outcome::Outcome::placed(a, b, c); }
fn _463() where host::outcome::Outcome: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _464(a: host::outcome::Overall) { use host::outcome::Overall as E; match a { E::Ok | E::Ng | E::Incomplete => {} } }
fn _465(a: host::outcome::Overall) { let _: api::Text = host::outcome::Overall::title(a); }
fn _466() where host::outcome::Overall: Clone + Copy + Debug + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _467(a: host::outcome::Override) { let _: &Arc<str> = &a.rule; let _: &api::Text = &a.title; let _: &Arc<str> = &a.unit; let _: &host::rules::Effect = &a.effect; let _: &bool = &a.measured; let _: &api::Text = &a.value; let _: &Arc<str> = &a.origin; let _: &api::Text = &a.citation; let _: &api::Text = &a.replaced; let _: &Arc<str> = &a.replaced_origin; }
fn _468(a: &host::outcome::Override) { let _: api::Text = host::outcome::Override::effect_title(a); }
fn _469() where host::outcome::Override: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _470(a: host::outcome::PluginHash) { let _: &String = &a.id; let _: &host::outcome::PluginKind = &a.kind; let _: &Option<host::outcome::FileHash> = &a.file; }
fn _471() where host::outcome::PluginHash: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _472(a: host::outcome::PluginKind) { use host::outcome::PluginKind as E; match a { E::BuiltIn | E::Library | E::Pack => {} _ => {} } }
fn _473() where host::outcome::PluginKind: Clone + Copy + Debug + DeserializeOwned + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _474(a: host::outcome::Profile) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &api::Topic = &a.topic; let _: &Arc<str> = &a.scope; let _: &Vec<f64> = &a.depths; let _: &Vec<host::outcome::Curve> = &a.curves; }
fn _475() where host::outcome::Profile: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _476(a: host::outcome::Provenance) { let _: &String = &a.version; let _: &host::outcome::FileHash = &a.input; let _: &String = &a.rules_sha256; let _: &Vec<host::outcome::PluginHash> = &a.plugins; }
fn _477() where host::outcome::Provenance: Clone + Debug + DeserializeOwned + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _478(a: host::outcome::Scope) { let _: &Arc<str> = &a.prefix; let _: &Option<Arc<str>> = &a.parent; let _: &Vec<&'static str> = &a.kinds; let _: &api::Text = &a.title; }
fn _479() where host::outcome::Scope: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _480(a: host::outcome::Side) { let _: &f64 = &a.value; let _: &Arc<str> = &a.id; let _: &Arc<str> = &a.symbol; }
fn _481() where host::outcome::Side: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _482(a: host::outcome::Table) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &api::Topic = &a.topic; let _: &Arc<str> = &a.scope; let _: &Option<api::Text> = &a.by; let _: &usize = &a.after; let _: &Vec<host::outcome::Heading> = &a.columns; let _: &Vec<Vec<host::outcome::Cell>> = &a.rows; let _: &Vec<host::outcome::Cell> = &a.total; let _: &Vec<host::outcome::Working> = &a.workings; }
fn _483() where host::outcome::Table: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _484(a: host::outcome::Value) { let _: &api::Literal = &a.value; let _: &Arc<host::outcome::Label> = &a.label; let _: &Option<api::Text> = &a.word; let _: &Arc<str> = &a.scope; let _: &host::outcome::How = &a.how; }
fn _485(a: &host::outcome::Value) { let _: Option<f64> = host::outcome::Value::number(a); }
fn _486(a: &host::outcome::Value) { let _: api::Text = host::outcome::Value::text(a); }
fn _487() where host::outcome::Value: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _488(a: host::outcome::Verdict) { use host::outcome::Verdict as E; match a { E::Ok | E::Ng | E::NotApplicable | E::NotChecked => {} } }
fn _489(a: host::outcome::Verdict) { let _: api::Text = host::outcome::Verdict::title(a); }
fn _490() where host::outcome::Verdict: Clone + Copy + Debug + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _491(a: host::outcome::Working) { let _: &api::Text = &a.at; let _: &host::outcome::Value = &a.value; }
fn _492() where host::outcome::Working: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _493(a: host::plugins::Finding) { let _: &api::Text = &a.title; let _: &host::plugins::TestResult = &a.result; let _: &Vec<api::Text> = &a.details; }
fn _494() where host::plugins::Finding: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _495() { let _: &&str = &host::plugins::PATH_VARIABLE; }
fn _496(a: &host::plugins::Registry, b: &[PathBuf], c: &[host::input::Document<api::project::Project>]) { let _: Result<Vec<host::plugins::TestReport>, host::mistake::Mistakes> = host::plugins::Registry::test(a, b, c); }
fn _497() { let _: Result<host::plugins::Registry, host::mistake::Mistakes> = host::plugins::Registry::built_in(); }
fn _498(a: &mut host::plugins::Registry, b: &'static dyn api::Standard) { let _: Result<(), host::mistake::Mistakes> = host::plugins::Registry::add_standard(a, b); }
fn _499(a: &mut host::plugins::Registry, b: &Path) { let _: Result<(), host::mistake::Mistakes> = host::plugins::Registry::add_path(a, b); }
fn _500(a: &mut host::plugins::Registry, b: impl Into<Arc<host::input::Document<api::RuleFile>>>) { let _: Result<(), host::mistake::Mistakes> = host::plugins::Registry::add_pack(a, b); }
fn _501(a: &host::plugins::Registry, b: &host::input::Document<api::project::Project>) { let _: Result<host::plugins::Registry, host::mistake::Mistakes> = host::plugins::Registry::with_packs_of(a, b); }
fn _502(a: &host::plugins::Registry, b: &str) { let _: Result<&api::Identity, host::mistake::Mistake> = host::plugins::Registry::identity(a, b); }
fn _503(a: &host::plugins::Registry) { let _: _ = host::plugins::Registry::identities(a); }
fn _504(a: &host::plugins::Registry, b: &str) { let _: Result<Arc<host::rules::RuleSet>, host::mistake::Mistakes> = host::plugins::Registry::rules(a, b); }
fn _505(a: &host::plugins::Registry, b: &host::input::Document<api::project::Project>, c: Option<&str>) { let _: Result<Arc<host::rules::RuleSet>, host::mistake::Mistakes> = host::plugins::Registry::rules_for(a, b, c); }
fn _506() where host::plugins::Registry: Clone + Debug + Default + Send + Sync {}
fn _507(a: host::plugins::TestReport) { let _: &u32 = &a.format; let _: &String = &a.id; let _: &Vec<host::plugins::Finding> = &a.findings; }
fn _508(a: &host::plugins::TestReport) { let _: host::plugins::TestResult = host::plugins::TestReport::result(a); }
fn _509() where host::plugins::TestReport: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _510(a: host::plugins::TestResult) { use host::plugins::TestResult as E; match a { E::Passed | E::NotRun | E::Failed => {} } }
fn _511() where host::plugins::TestResult: Clone + Copy + Debug + Eq + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync {}
fn _512() { let _: Vec<PathBuf> = host::plugins::configured_paths(); }
fn _513(a: &Path) { let _: Vec<PathBuf> = host::plugins::plugins_at(a); }
fn _514(a: &api::project::Project, b: &host::rules::RuleSet, c: host::sheet::Recording) { let _: Result<host::outcome::Outcome, host::mistake::Mistakes> = host::procedure::check(a, b, c); }
fn _515(a: &host::input::Document<api::project::Project>, b: &host::rules::RuleSet, c: host::sheet::Recording) { let _: Result<host::outcome::Outcome, host::mistake::Mistakes> = host::procedure::run(a, b, c); }
fn _516(a: &api::project::Project) { let _: api::Structure = host::procedure::structure(a); }
fn _517(a: host::rerun::Change) { let _: &host::rerun::Part = &a.part; let _: &String = &a.id; let _: &api::Text = &a.title; let _: &serde_json::Value = &a.before; let _: &serde_json::Value = &a.after; }
fn _518() where host::rerun::Change: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _519(a: host::rerun::Part) { use host::rerun::Part as E; match a { E::Provenance | E::Input | E::Rule | E::Verdict | E::Value | E::Other => {} _ => {} } }
fn _520(a: host::rerun::Part) { let _: api::Text = host::rerun::Part::title(a); }
fn _521() where host::rerun::Part: Clone + Copy + Debug + Eq + Hash + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync {}
fn _522(a: host::rerun::Rerun) { let _: &u32 = &a.format; let _: &String = &a.project; let _: &String = &a.standard; let _: &Vec<host::rerun::Change> = &a.changes; }
fn _523() where host::rerun::Rerun: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _524(a: &host::rerun::Saved) { let _: &str = host::rerun::Saved::project(a); }
fn _525(a: &host::rerun::Saved, b: Option<&Path>, c: &host::plugins::Registry) { let _: Result<host::rerun::Rerun, host::mistake::Mistakes> = host::rerun::Saved::rerun(a, b, c); }
fn _526() where host::rerun::Saved: Clone + Debug + Send + Sync {}
fn _527(a: &Path) { let _: Result<Vec<host::rerun::Saved>, host::mistake::Mistakes> = host::rerun::read(a); }
fn _528(a: host::rules::Body) { use host::rules::Body as E; match a { E::Factor { value: _, choices: _ } | E::Table { rows: _, lookup: _ } | E::Formula(_) | E::Pressure(_) | E::Check(_) | E::Section(_) => {} _ => {} } }
fn _529(a: &host::rules::Body) { let _: Vec<&host::rules::Expression> = host::rules::Body::expressions(a); }
fn _530() where host::rules::Body: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _531(a: host::rules::Code) { let _: &Vec<host::rules::Expression> = &a.inputs; }
fn _532() where host::rules::Code: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _533(a: host::rules::Computation) { let _: &host::rules::Recipe = &a.recipe; let _: &host::rules::Guard = &a.guard; }
fn _534() where host::rules::Computation: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _535(a: host::rules::Criterion) { let _: &host::rules::Test = &a.test; let _: &api::rules::Relation = &a.relation; let _: &host::rules::Guard = &a.guard; let _: &bool = &a.disabled; }
fn _536() where host::rules::Criterion: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _537(a: host::rules::Effect) { use host::rules::Effect as E; match a { E::Confirms | E::Stricter | E::Changes | E::Looser | E::Disables => {} _ => {} } }
fn _538(a: host::rules::Effect) { let _: api::Text = host::rules::Effect::title(a); }
fn _539() where host::rules::Effect: Clone + Copy + Debug + Eq + JsonSchema + Ord + PartialEq + PartialOrd + Send + Serialize + Sync {}
fn _540(a: host::rules::Expression) { let _: &api::formula::Formula = &a.formula; }
fn _541(a: &host::rules::Expression) { let _: String = host::rules::Expression::line(a); }
fn _542() where host::rules::Expression: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _543(a: host::rules::Guard) { let _: &Option<host::rules::Expression> = &a.when; let _: &Option<api::Text> = &a.otherwise; let _: &Option<String> = &a.per; }
fn _544() where host::rules::Guard: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _545(a: host::rules::Layer) { let _: &Arc<str> = &a.origin; }
fn _546(a: &str, b: &host::input::Origin) { let _: host::rules::Layer = host::rules::Layer::user(a, b); }
fn _547() where host::rules::Layer: Send + Sync {}
fn _548(a: host::rules::Recipe) { use host::rules::Recipe as E; match a { E::Formula { formula: _ } | E::Code(_) => {} } }
fn _549() where host::rules::Recipe: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _550(a: host::rules::Rule) { let _: &Arc<str> = &a.id; let _: &host::rules::Body = &a.body; let _: &Arc<host::outcome::Label> = &a.label; let _: &api::Basis = &a.basis; let _: &api::Text = &a.citation; let _: &Option<api::Text> = &a.reference; let _: &Arc<str> = &a.origin; let _: &Option<Arc<str>> = &a.borrowed_from; let _: &Option<api::Text> = &a.note; let _: &Option<api::rules::Stricter> = &a.stricter; let _: &Option<Arc<host::rules::Rule>> = &a.replaces; }
fn _551(a: &host::rules::Rule, b: &host::rules::Rule) { let _: bool = host::rules::Rule::says_the_same(a, b); }
fn _552(a: &host::rules::Rule) { let _: _ = host::rules::Rule::replaced(a); }
fn _553(a: &host::rules::Rule) { let _: Option<&host::rules::Rule> = host::rules::Rule::original(a); }
fn _554(a: &host::rules::Rule) { let _: Option<host::rules::Effect> = host::rules::Rule::effect(a); }
fn _555(a: &host::rules::Rule, b: &host::rules::Rule) { let _: host::rules::Effect = host::rules::Rule::effect_on(a, b); }
fn _556(a: &host::rules::Rule) { let _: bool = host::rules::Rule::is_check(a); }
fn _557(a: &host::rules::Rule) { let _: bool = host::rules::Rule::is_built_in(a); }
fn _558(a: &host::rules::Rule) { let _: api::Text = host::rules::Rule::statement(a); }
fn _559() where host::rules::Rule: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _560(a: &host::rules::RuleSet) { let _: &api::Identity = host::rules::RuleSet::identity(a); }
fn _561(a: &host::rules::RuleSet) { let _: &host::rules::Rules = host::rules::RuleSet::rules(a); }
fn _562(a: &host::rules::RuleSet) { let _: &str = host::rules::RuleSet::sha256(a); }
fn _563(a: &host::rules::RuleSet) { let _: _ = host::rules::RuleSet::sections(a); }
fn _564() where host::rules::RuleSet: Debug + Send + Sync {}
fn _565(a: host::rules::Rules) { let _: &api::Identity = &a.identity; }
fn _566(a: host::rules::Rules) { let _: Result<host::rules::RuleSet, host::mistake::Mistakes> = host::rules::Rules::link(a); }
fn _567(a: api::Identity) { let _: host::rules::Rules = host::rules::Rules::new(a); }
fn _568(a: &host::rules::Rules) { let _: _ = host::rules::Rules::iter(a); }
fn _569(a: &host::rules::Rules, b: &host::rules::Rule) { let _: Option<&Arc<host::rules::Rule>> = host::rules::Rules::counterpart(a, b); }
fn _570(a: &host::rules::Rules, b: &str) { let _: Option<&Arc<host::rules::Rule>> = host::rules::Rules::value(a, b); }
fn _571(a: &mut host::rules::Rules, b: Arc<host::rules::Rule>) { let _: () = host::rules::Rules::put(a, b); }
fn _572(a: &mut host::rules::Rules, b: &api::RuleFile, c: &host::rules::Layer) { let _: Result<(), host::mistake::Mistakes> = host::rules::Rules::overlay(a, b, c); }
fn _573() where host::rules::Rules: Clone + Debug + Send + Sync {}
fn _574(a: host::rules::Test) { use host::rules::Test as E; match a { E::Compare { demand: _, limit: _ } | E::Holds { holds: _ } | E::Code(_) => {} } }
fn _575() where host::rules::Test: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _576(a: host::search::Column) { let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &Arc<str> = &a.unit; }
fn _577() where host::search::Column: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _578(a: host::search::Design) { let _: &u32 = &a.format; let _: &String = &a.title; let _: &Vec<String> = &a.standards; let _: &host::outcome::Overall = &a.verdict; let _: &Option<host::search::Objective> = &a.objective; let _: &host::search::Proposal = &a.start; let _: &Vec<host::search::Proposal> = &a.best; let _: &Option<host::search::Proposal> = &a.nearest; let _: &Vec<host::search::Obstacle> = &a.obstacles; let _: &Vec<host::search::Finding> = &a.unchecked; let _: &host::search::Trade = &a.trade; let _: &Vec<host::search::Range> = &a.ranges; let _: &f64 = &a.space; let _: &usize = &a.checked; let _: &usize = &a.passed; let _: &bool = &a.exhaustive; let _: &Vec<api::Text> = &a.notes; }
fn _579(a: &host::search::Design, b: &host::search::Proposal) { let _: Option<f64> = host::search::Design::saving(a, b); }
fn _580() where host::search::Design: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _581(a: host::search::DesignOptions) { let _: &Vec<String> = &a.standards; let _: &Vec<api::project::Variable> = &a.keep; let _: &host::search::Effort = &a.effort; let _: &usize = &a.shown; let _ = host::search::DesignOptions { standards: a.standards, keep: a.keep, effort: a.effort, shown: a.shown }; }
fn _582() where host::search::DesignOptions: Clone + Debug + Default + Send + Sync {}
fn _583(a: host::search::Effect) { let _: &usize = &a.input; let _: &[Option<f64>; 2] = &a.ratios; let _: &[bool; 2] = &a.fails; }
fn _584() where host::search::Effect: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _585(a: host::search::Effort) { use host::search::Effort as E; match a { E::Usual | E::AtMost(_) | E::Exhaustive => {} } }
fn _586() where host::search::Effort: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _587(a: host::search::Finding) { let _: &String = &a.standard; let _: &Arc<str> = &a.id; let _: &api::Text = &a.title; let _: &host::outcome::Verdict = &a.verdict; let _: &Option<f64> = &a.ratio; let _: &Option<api::Text> = &a.reason; }
fn _588() where host::search::Finding: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _589(a: host::search::Input) { let _: &String = &a.key; let _: &api::Text = &a.title; let _: &String = &a.unit; let _: &Option<f64> = &a.own; }
fn _590() where host::search::Input: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _591() { let _: &usize = &host::search::MOST_CANDIDATES; }
fn _592() { let _: &usize = &host::search::MOST_POINTS; }
fn _593(a: host::search::Measure) { use host::search::Measure as E; match a { E::Displacement | E::Ratio => {} _ => {} } }
fn _594(a: host::search::Measure) { let _: api::Text = host::search::Measure::title(a); }
fn _595(a: host::search::Measure) { let _: &'static str = host::search::Measure::unit(a); }
fn _596() where host::search::Measure: Clone + Copy + Debug + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _597(a: host::search::Objective) { use host::search::Objective as E; match a { E::Steel | E::Concrete | E::Cost | E::Length => {} _ => {} } }
fn _598(a: host::search::Objective) { let _: api::Text = host::search::Objective::title(a); }
fn _599(a: host::search::Objective) { let _: &'static str = host::search::Objective::unit(a); }
fn _600() where host::search::Objective: Clone + Copy + Debug + Eq + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _601(a: host::search::Obstacle) { let _: &host::search::Finding = &a.check; let _: &bool = &a.always; }
fn _602() where host::search::Obstacle: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _603(a: host::search::Point) { let _: &Vec<api::Literal> = &a.inputs; let _: &Option<host::outcome::Overall> = &a.verdict; let _: &Option<api::Text> = &a.mistake; let _: &Option<host::search::Finding> = &a.governing; let _: &Vec<Option<f64>> = &a.values; let _: &Vec<Option<f64>> = &a.ratios; }
fn _604() where host::search::Point: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _605(a: host::search::Progress) { let _: &usize = &a.done; let _: &usize = &a.total; let _ = host::search::Progress { done: a.done, total: a.total }; }
fn _606() where host::search::Progress: Clone + Copy + Debug + Eq + PartialEq + Send + Serialize + Sync {}
fn _607(a: host::search::Proposal) { let _: &host::outcome::Overall = &a.verdict; let _: &Option<f64> = &a.amount; let _: &host::search::Quantities = &a.quantities; let _: &Option<f64> = &a.displacement; let _: &Vec<host::search::Setting> = &a.settings; let _: &Vec<host::search::Finding> = &a.governing; let _: &Vec<api::Text> = &a.warnings; let _: &Vec<Arc<str>> = &a.unconfirmed; let _: &String = &a.text; let _: &api::project::Project = &a.project; }
fn _608() where host::search::Proposal: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _609(a: host::search::Quantities) { let _: &f64 = &a.wall_steel; let _: &f64 = &a.support_steel; let _: &f64 = &a.concrete; let _: &f64 = &a.wall_area; let _: &f64 = &a.pile_length; let _: &f64 = &a.anchor_length; let _: &f64 = &a.supports; let _: &f64 = &a.preloads; }
fn _610(a: &api::project::Project, b: &host::rules::RuleSet) { let _: host::search::Quantities = host::search::Quantities::of(a, b); }
fn _611(a: &host::search::Quantities) { let _: f64 = host::search::Quantities::steel(a); }
fn _612() where host::search::Quantities: Clone + Copy + Debug + Default + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _613(a: host::search::Range) { let _: &api::project::Variable = &a.variable; let _: &api::Text = &a.title; let _: &&'static str = &a.unit; let _: &Vec<api::Literal> = &a.values; }
fn _614() where host::search::Range: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _615(a: host::search::Sensitivity) { let _: &u32 = &a.format; let _: &String = &a.title; let _: &String = &a.standard; let _: &host::outcome::Overall = &a.verdict; let _: &Vec<host::search::Input> = &a.held; let _: &Vec<host::search::Varied> = &a.inputs; let _: &Vec<host::search::Tornado> = &a.tornadoes; }
fn _616() where host::search::Sensitivity: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _617(a: host::search::SensitivityOptions) { let _: &Vec<String> = &a.vary; let _: &f64 = &a.per_cent; let _: &f64 = &a.metres; let _: &usize = &a.checks; let _ = host::search::SensitivityOptions { vary: a.vary, per_cent: a.per_cent, metres: a.metres, checks: a.checks }; }
fn _618() where host::search::SensitivityOptions: Clone + Debug + Default + Send + Sync {}
fn _619(a: host::search::Setting) { let _: &api::project::Variable = &a.variable; let _: &Option<String> = &a.support; let _: &api::Text = &a.title; let _: &&'static str = &a.unit; let _: &api::Literal = &a.value; }
fn _620() where host::search::Setting: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _621(a: host::search::Sweep) { let _: &u32 = &a.format; let _: &String = &a.title; let _: &String = &a.standard; let _: &Vec<host::search::Input> = &a.inputs; let _: &Vec<host::search::Column> = &a.values; let _: &bool = &a.is_chosen; let _: &Vec<host::search::Column> = &a.checks; let _: &Vec<host::search::Point> = &a.rows; let _: &Vec<host::search::Turn> = &a.turns; }
fn _622() where host::search::Sweep: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _623(a: host::search::SweepOptions) { let _: &Vec<String> = &a.vary; let _: &Vec<String> = &a.show; let _ = host::search::SweepOptions { vary: a.vary, show: a.show }; }
fn _624() where host::search::SweepOptions: Clone + Debug + Default + Send + Sync {}
fn _625(a: host::search::Tornado) { let _: &host::search::Finding = &a.check; let _: &Vec<host::search::Effect> = &a.effects; }
fn _626() where host::search::Tornado: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _627(a: host::search::Trade) { let _: &host::search::Measure = &a.measure; let _: &Option<[f64; 2]> = &a.start; let _: &Vec<host::search::TradePoint> = &a.front; let _: &Vec<[f64; 2]> = &a.others; }
fn _628() where host::search::Trade: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _629(a: host::search::TradePoint) { let _: &f64 = &a.amount; let _: &f64 = &a.measure; let _: &Vec<host::search::Setting> = &a.settings; }
fn _630() where host::search::TradePoint: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _631(a: host::search::Turn) { let _: &f64 = &a.holds; let _: &f64 = &a.fails; let _: &Option<host::search::Finding> = &a.check; }
fn _632() where host::search::Turn: Clone + Debug + JsonSchema + PartialEq + Send + Serialize + Sync {}
fn _633(a: host::search::Varied) { let _: &host::search::Input = &a.input; let _: &bool = &a.derived; let _: &[f64; 2] = &a.swing; let _: &[f64; 2] = &a.searched; let _: &Vec<host::search::Turn> = &a.turns; }
fn _634(a: &host::search::Varied) { let _: api::Text = host::search::Varied::title(a); }
fn _635() where host::search::Varied: Clone + Debug + JsonSchema + Send + Serialize + Sync {}
fn _636(a: &host::case::Case, b: &host::plugins::Registry, c: &host::files::Reach, d: &host::search::DesignOptions, e: host::search::Watch<'_>) { let _: Result<host::search::Design, host::mistake::Mistakes> = host::search::design(a, b, c, d, e); }
fn _637(a: &str, b: &Path, c: &Path) { let _: Result<String, host::mistake::Mistakes> = host::search::relocated(a, b, c); }
fn _638(a: &host::case::Case, b: &host::plugins::Registry, c: &host::search::SensitivityOptions, d: host::search::Watch<'_>) { let _: Result<host::search::Sensitivity, host::mistake::Mistakes> = host::search::sensitivity(a, b, c, d); }
fn _639(a: &host::case::Case, b: &host::plugins::Registry, c: &host::search::SweepOptions, d: host::search::Watch<'_>) { let _: Result<host::search::Sweep, host::mistake::Mistakes> = host::search::sweep(a, b, c, d); }
fn _640(a: host::sections::HDimensions) { let _: &f64 = &a.depth; let _: &f64 = &a.width; let _: &f64 = &a.web; let _: &f64 = &a.flange; let _ = host::sections::HDimensions { depth: a.depth, width: a.width, web: a.web, flange: a.flange }; }
fn _641() where host::sections::HDimensions: Clone + Copy + Debug + PartialEq + Send + Serialize + Sync {}
fn _642(a: host::sections::Section) { let _: &String = &a.name; let _: &host::sections::Shape = &a.shape; let _: &f64 = &a.mass; let _: &f64 = &a.area; let _: &f64 = &a.inertia; let _: &f64 = &a.modulus; let _: &Option<f64> = &a.weak_inertia; let _: &Option<f64> = &a.weak_modulus; let _: &Option<host::sections::HDimensions> = &a.dimensions; let _: &bool = &a.lease; let _: &api::Basis = &a.basis; let _: &api::Text = &a.citation; let _ = host::sections::Section { name: a.name, shape: a.shape, mass: a.mass, area: a.area, inertia: a.inertia, modulus: a.modulus, weak_inertia: a.weak_inertia, weak_modulus: a.weak_modulus, dimensions: a.dimensions, lease: a.lease, basis: a.basis, citation: a.citation }; }
fn _643(a: host::sections::HDimensions, b: f64) { let _: host::sections::Section = host::sections::Section::rolled(a, b); }
fn _644() where host::sections::Section: Clone + Debug + PartialEq + Send + Serialize + Sync {}
fn _645(a: host::sections::Shape) { use host::sections::Shape as E; match a { E::H | E::USheet | E::HatSheet => {} } }
fn _646() where host::sections::Shape: Clone + Copy + Debug + Eq + PartialEq + Send + Serialize + Sync {}
fn _647() { let _: &'static [host::sections::Section] = host::sections::catalogue(); }
fn _648<'a>(a: &str, b: impl Iterator<Item = &'a host::sections::Section> + Clone) { let _: Result<&'a host::sections::Section, host::mistake::Mistake> = host::sections::find(a, b); }
fn _649() { let _ = host::sheet::At::ROOT; }
fn _650() where host::sheet::At: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _651(a: host::sheet::Gap) { use host::sheet::Gap as E; match a { E::NotApplicable(_) | E::Lacks(_) | E::Fails(_) | E::Error(_) => {} } }
fn _652(a: api::Text, b: api::Text) { let _: host::sheet::Gap = host::sheet::Gap::error(a, b); }
fn _653(a: &host::sheet::Gap) { let _: api::Text = host::sheet::Gap::text(a); }
fn _654() where host::sheet::Gap: Clone + Debug + PartialEq + Send + Sync {}
fn _655() where host::sheet::Mark: Clone + Copy + Debug + Send + Sync {}
fn _656<T, S: host::sheet::Optional<T>>(a: S) { let _: Result<Option<T>, host::sheet::Gap> = S::if_applicable(a); }
fn _657<T, S: host::sheet::Optional<T>>(a: S) { let _: Result<Option<T>, host::sheet::Gap> = S::ignore_gap(a); }
fn _658(a: host::sheet::Recording) { use host::sheet::Recording as E; match a { E::Off | E::Values | E::Workings => {} } }
fn _659() where host::sheet::Recording: Clone + Copy + Debug + Eq + Ord + PartialEq + PartialOrd + Send + Sync {}
fn _660<'a>(a: &host::sheet::Sheet<'a>, b: &'static str, c: api::Text) { let _: host::sheet::Sheet<'a> = <host::sheet::Sheet<'a>>::annex(a, b, c); }
fn _661<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::Sheet<'a>) { let _: Result<(), host::sheet::Gap> = <host::sheet::Sheet<'a>>::attach(a, b); }
fn _662<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<f64, host::sheet::Gap> = <host::sheet::Sheet<'a>>::margin(a, b, c); }
fn _663(a: &mut host::sheet::Sheet<'_>, b: host::sheet::At, c: api::Topic, d: api::Text) { let _: () = <host::sheet::Sheet<'_>>::note(a, b, c, d); }
fn _664(a: &mut host::sheet::Sheet<'_>, b: host::sheet::At, c: api::Topic, d: api::Text) { let _: () = <host::sheet::Sheet<'_>>::warn(a, b, c, d); }
fn _665(a: &host::sheet::Sheet<'_>, b: host::sheet::At, c: &str, d: &[&str]) { let _: Option<host::outcome::Table> = <host::sheet::Sheet<'_>>::table(a, b, c, d); }
fn _666(a: &mut host::sheet::Sheet<'_>, b: host::outcome::Table) { let _: () = <host::sheet::Sheet<'_>>::add_table(a, b); }
fn _667(a: &mut host::sheet::Sheet<'_>, b: host::sheet::At, c: &str, d: &[&str], e: &[&str], f: impl Iterator<Item = Vec<host::outcome::Cell>>) { let _: () = <host::sheet::Sheet<'_>>::tabulate(a, b, c, d, e, f); }
fn _668(a: &mut host::sheet::Sheet<'_>, b: &mut host::outcome::Table, c: host::sheet::At, d: &str, e: impl FnOnce() -> api::Text) { let _: Result<(), host::sheet::Gap> = <host::sheet::Sheet<'_>>::add_working(a, b, c, d, e); }
fn _669(a: &mut host::sheet::Sheet<'_>, b: host::sheet::At, c: &str, d: Vec<f64>, e: Vec<(&str, Vec<f64>)>) { let _: () = <host::sheet::Sheet<'_>>::profile(a, b, c, d, e); }
fn _670(a: &mut host::sheet::Sheet<'_>, b: host::sheet::At, c: api::Topic, d: impl FnOnce() -> host::diagram::Diagram) { let _: () = <host::sheet::Sheet<'_>>::draw(a, b, c, d); }
fn _671(a: &host::sheet::Sheet<'_>, b: &str) { let _: Arc<host::outcome::Label> = <host::sheet::Sheet<'_>>::label(a, b); }
fn _672<'a>(a: &host::sheet::Sheet<'a>) { let _: bool = <host::sheet::Sheet<'a>>::is_recording(a); }
fn _673<'a>(a: &host::sheet::Sheet<'a>, b: host::sheet::At) { let _: bool = <host::sheet::Sheet<'a>>::keeps_values(a, b); }
fn _674<'a>(a: &host::sheet::Sheet<'a>) { let _: bool = <host::sheet::Sheet<'a>>::shows_workings(a); }
fn _675<'a>(a: &host::sheet::Sheet<'a>) { let _: host::sheet::Mark = <host::sheet::Sheet<'a>>::mark(a); }
fn _676<'a>(a: &host::sheet::Sheet<'a>, b: &str) { let _: bool = <host::sheet::Sheet<'a>>::has_read(a, b); }
fn _677<'a>(a: host::sheet::Sheet<'a>, b: &str) { let _: Result<host::outcome::Outcome, host::sheet::Gap> = <host::sheet::Sheet<'a>>::finish(a, b); }
fn _678<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &'static str, d: &str, e: api::Text) { let _: host::sheet::At = <host::sheet::Sheet<'a>>::open(a, b, c, d, e); }
fn _679<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: host::sheet::At) { let _: host::sheet::At = <host::sheet::Sheet<'a>>::open_beside(a, b, c); }
fn _680<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &'static str) { let _: () = <host::sheet::Sheet<'a>>::tag(a, b, c); }
fn _681<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At) { let _: () = <host::sheet::Sheet<'a>>::count_per_pile(a, b); }
fn _682<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: api::Topic) { let _: () = <host::sheet::Sheet<'a>>::file_under(a, b, c); }
fn _683<'a>(a: &host::sheet::Sheet<'a>, b: host::sheet::At) { let _: &api::Text = <host::sheet::Sheet<'a>>::title(a, b); }
fn _684<'a, T>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: impl FnOnce(&mut host::sheet::Sheet<'a>, host::sheet::At) -> T) { let _: T = <host::sheet::Sheet<'a>>::trial(a, b, c); }
fn _685<'a, T>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: impl Iterator<Item = host::sheet::At>, d: impl FnOnce(&mut host::sheet::Sheet<'a>, &[host::sheet::At]) -> T) { let _: T = <host::sheet::Sheet<'a>>::trials(a, b, c, d); }
fn _686<'a>(a: &'a host::rules::RuleSet, b: host::sheet::Recording) { let _: host::sheet::Sheet<'a> = <host::sheet::Sheet<'a>>::new(a, b); }
fn _687<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: impl Into<api::formula::Datum<'a>>) { let _: () = <host::sheet::Sheet<'a>>::state(a, b, c, d); }
fn _688<'a, const N: usize>(a: &mut host::sheet::Sheet<'a>, b: [&str; N], c: impl Iterator<Item = (host::sheet::At, [api::formula::Datum<'a>; N])>) { let _: () = <host::sheet::Sheet<'a>>::state_each(a, b, c); }
fn _689<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: Option<impl Into<api::formula::Datum<'a>>>) { let _: () = <host::sheet::Sheet<'a>>::state_any(a, b, c, d); }
fn _690<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: impl Into<api::formula::Datum<'a>>, e: host::sheet::Mark) { let _: () = <host::sheet::Sheet<'a>>::solved(a, b, c, d, e); }
fn _691<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: host::sheet::Gap) { let _: () = <host::sheet::Sheet<'a>>::withhold(a, b, c, d); }
fn _692<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: &str) { let _: () = <host::sheet::Sheet<'a>>::alias(a, b, c, d); }
fn _693<'a, T>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &[&str], d: impl FnOnce(&mut host::sheet::Sheet<'a>) -> Result<T, host::sheet::Gap>) { let _: Result<Option<T>, host::sheet::Gap> = <host::sheet::Sheet<'a>>::attempt(a, b, c, d); }
fn _694<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<api::formula::Datum<'a>, host::sheet::Gap> = <host::sheet::Sheet<'a>>::get(a, b, c); }
fn _695<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<f64, host::sheet::Gap> = <host::sheet::Sheet<'a>>::number(a, b, c); }
fn _696<'a>(a: &mut host::sheet::Sheet<'a>, b: &[host::sheet::At], c: &str) { let _: Result<Vec<f64>, host::sheet::Gap> = <host::sheet::Sheet<'a>>::numbers(a, b, c); }
fn _697<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<bool, host::sheet::Gap> = <host::sheet::Sheet<'a>>::flag(a, b, c); }
fn _698<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<&'a str, host::sheet::Gap> = <host::sheet::Sheet<'a>>::word(a, b, c); }
fn _699<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &[&str]) { let _: Result<(), host::sheet::Gap> = <host::sheet::Sheet<'a>>::show(a, b, c); }
fn _700<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str) { let _: Result<(), host::sheet::Gap> = <host::sheet::Sheet<'a>>::assume(a, b, c); }
fn _701<'a>(a: &mut host::sheet::Sheet<'a>, b: &str, c: impl FnOnce() -> String) { let _: Result<&'a host::sections::Section, host::mistake::Mistake> = <host::sheet::Sheet<'a>>::section(a, b, c); }
fn _702<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: &[(host::sheet::At, &str)]) { let _: Result<Option<usize>, host::sheet::Gap> = <host::sheet::Sheet<'a>>::greatest(a, b, c, d); }
fn _703<'a>(a: &mut host::sheet::Sheet<'a>, b: host::sheet::At, c: &str, d: &[(host::sheet::At, &str)]) { let _: Result<Option<usize>, host::sheet::Gap> = <host::sheet::Sheet<'a>>::least(a, b, c, d); }
fn _704(a: &str) { let _: String = host::spelling::fold(a); }
fn _705(a: &str) { let _: String = host::spelling::narrow(a); }
fn _706(a: &str) { let _: String = host::spelling::natural(a); }
fn _707<'a>(a: &str, b: impl IntoIterator<Item = &'a str>) { let _: Option<&'a str> = host::spelling::nearest(a, b); }
fn _708(a: &str) { let _: Option<f64> = host::spelling::number(a); }
fn _709(a: &str) { let _: String = host::spelling::one_line(a); }
fn _710(a: &str) { let _: String = host::spelling::quoted(a); }
fn _711(a: host::vocabulary::Term) { let _: &Arc<host::outcome::Label> = &a.label; let _: &bool = &a.fact; let _: &Option<String> = &a.key; let _: &Option<api::Text> = &a.by; let _: &host::vocabulary::Words = &a.words; }
fn _712() where host::vocabulary::Term: Debug + Send + Sync {}
fn _713() { let _: &std::sync::LazyLock<host::vocabulary::Vocabulary> = &host::vocabulary::VOCABULARY; }
fn _714(a: host::vocabulary::Vocabulary) { let _: &IndexMap<Arc<str>, host::vocabulary::Term, _> = &a.terms; let _: &IndexMap<String, api::Text> = &a.scopes; }
fn _715() where host::vocabulary::Vocabulary: Debug + Default + Send + Sync {}

fn _938() { let _: &&str = &report::BROWSER_SETTING; }
fn _939(a: report::Detail) { use report::Detail as E; match a { E::Governing | E::Full => {} } }
fn _940() where report::Detail: Clone + Copy + Debug + Default + Eq + PartialEq + Send + Sync {}
fn _941(a: &api::project::Project, b: &host::compare::Comparison, c: api::Lang) { let _: report::Document = report::Document::comparison(a, b, c); }
fn _942(a: &api::project::Project, b: &host::search::Design, c: api::Lang) { let _: report::Document = report::Document::design(a, b, c); }
fn _943(a: &api::project::Project, b: &host::search::Sensitivity, c: api::Lang) { let _: report::Document = report::Document::sensitivity(a, b, c); }
fn _944(a: &api::project::Project, b: &host::search::Sweep, c: api::Lang) { let _: report::Document = report::Document::sweep(a, b, c); }
fn _945(a: &api::project::Project, b: &host::outcome::Outcome, c: report::Detail, d: api::Lang) { let _: report::Document = report::Document::report(a, b, c, d); }
fn _946(a: &report::Document) { let _: Vec<report::Plain> = report::Document::plain(a); }
fn _947(a: &report::Document) { let _: String = report::Document::html(a); }
fn _948(a: &report::Document, b: report::Format) { let _: Result<Vec<u8>, report::Error> = report::Document::render(a, b); }
fn _949(a: &report::Document, b: &Path) { let _: Result<(), report::Error> = report::Document::write(a, b); }
fn _950() where report::Document: Clone + Debug + Default + Send + Sync {}
fn _951(a: report::Error) { use report::Error as E; match a { E::Format(_) | E::NoBrowser | E::Browser { path: _, cause: _ } | E::NoDrawing | E::Encoding(_) | E::File(_) => {} _ => {} } }
fn _952(a: &report::Error) { let _: api::Text = report::Error::text(a); }
fn _953() where report::Error: Debug + Display + Error + Send + Sync {}
fn _954(a: report::Format) { use report::Format as E; match a { E::Html | E::Pdf | E::Xlsx | E::Dxf => {} _ => {} } }
fn _955() { let _ = report::Format::ALL; }
fn _956(a: &Path) { let _: Result<report::Format, report::Error> = report::Format::of(a); }
fn _957(a: report::Format) { let _: &'static str = report::Format::extension(a); }
fn _958(a: report::Format) { let _: &'static str = report::Format::media_type(a); }
fn _959() where report::Format: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _960(a: report::Plain) { use report::Plain as E; match a { E::Heading(_) | E::Line(_) | E::Note(_) | E::Banner(_, _) | E::Table(_, _) => {} _ => {} } }
fn _961() where report::Plain: Clone + Debug + PartialEq + Send + Sync {}
fn _962(a: report::PlainCell) { let _: &String = &a.text; let _: &bool = &a.is_number; let _: &Option<host::outcome::Overall> = &a.verdict; }
fn _963() where report::PlainCell: Clone + Debug + PartialEq + Send + Sync {}
fn _964(a: report::drawings::Placed) { let _: &String = &a.id; let _: &api::Topic = &a.topic; let _: &String = &a.scope; let _: &String = &a.caption; let _: &report::figure::Figure = &a.figure; }
fn _965() where report::drawings::Placed: Clone + Debug + Send + Sync {}
fn _966() { let _: &&str = &report::drawings::SECTION; }
fn _967(a: &api::project::Project, b: &host::outcome::Outcome, c: api::Lang) { let _: Vec<report::drawings::Placed> = report::drawings::figures(a, b, c); }
fn _968(a: &api::project::Project, b: &host::compare::Comparison, c: api::Lang) { let _: Vec<report::drawings::Placed> = report::drawings::overlays(a, b, c); }
fn _969(a: &api::project::Project, b: &host::outcome::Profile, c: api::Lang) { let _: report::figure::Figure = report::drawings::profile(a, b, c); }
fn _970(a: &api::project::Project, b: Option<&host::outcome::Outcome>, c: api::Lang) { let _: Option<report::figure::Figure> = report::drawings::section(a, b, c); }
fn _971(a: &host::search::Sweep, b: api::Lang) { let _: Vec<report::drawings::Placed> = report::drawings::sweep_plots(a, b); }
fn _972(a: &host::search::Sensitivity, b: api::Lang) { let _: Vec<report::drawings::Placed> = report::drawings::tornadoes(a, b); }
fn _973(a: &host::search::Design, b: api::Lang) { let _: Vec<report::drawings::Placed> = report::drawings::trade_off(a, b); }
fn _974(a: &host::compare::Difference, b: api::Lang) { let _: report::figure::Figure = report::drawings::waterfall(a, b); }
fn _975(a: report::figure::Axis) { let _: &f64 = &a.from; let _: &f64 = &a.to; let _: &f64 = &a.step; let _ = report::figure::Axis { from: a.from, to: a.to, step: a.step }; }
fn _976(a: impl IntoIterator<Item = f64>, b: f64) { let _: report::figure::Axis = report::figure::Axis::holding(a, b); }
fn _977(a: f64, b: f64, c: f64, d: f64) { let _: report::figure::Axis = report::figure::Axis::exactly(a, b, c, d); }
fn _978(a: f64) { let _: f64 = report::figure::Axis::round_step(a); }
fn _979(a: report::figure::Axis) { let _: _ = report::figure::Axis::ticks(a); }
fn _980() where report::figure::Axis: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _981(a: report::figure::Bar) { let _: &f64 = &a.from; let _: &f64 = &a.to; let _: &report::figure::Fill = &a.fill; let _: &String = &a.text; let _ = report::figure::Bar { from: a.from, to: a.to, fill: a.fill, text: a.text }; }
fn _982() where report::figure::Bar: Clone + Debug + Send + Sync {}
fn _983(a: report::figure::Bars) { let _: &String = &a.axis_title; let _: &Vec<(String, Vec<report::figure::Bar>)> = &a.rows; let _: &Vec<(f64, String)> = &a.marks; let _: &bool = &a.linked; let _: &Vec<report::figure::Key> = &a.legend; let _ = report::figure::Bars { axis_title: a.axis_title, rows: a.rows, marks: a.marks, linked: a.linked, legend: a.legend }; }
fn _984(a: &report::figure::Bars) { let _: report::figure::Figure = report::figure::Bars::figure(a); }
fn _985() where report::figure::Bars: Clone + Debug + Default + Send + Sync {}
fn _986(a: report::figure::Chart) { let _: &String = &a.x_title; let _: &String = &a.y_title; let _: &Vec<report::figure::Series> = &a.series; let _: &Vec<(f64, String)> = &a.x_marks; let _: &Vec<(f64, String)> = &a.y_marks; let _ = report::figure::Chart { x_title: a.x_title, y_title: a.y_title, series: a.series, x_marks: a.x_marks, y_marks: a.y_marks }; }
fn _987(a: &report::figure::Chart) { let _: report::figure::Figure = report::figure::Chart::figure(a); }
fn _988() where report::figure::Chart: Clone + Debug + Default + Send + Sync {}
fn _989(a: report::figure::Dash) { use report::figure::Dash as E; match a { E::Solid | E::Dashed | E::Dotted | E::Chain | E::DoubleChain => {} } }
fn _990() where report::figure::Dash: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _991(a: report::figure::DepthCharts) { let _: &String = &a.depth_title; let _: &Vec<report::figure::Panel> = &a.panels; let _: &Vec<(f64, String, report::figure::Pen)> = &a.levels; let _: &f64 = &a.height; let _ = report::figure::DepthCharts { depth_title: a.depth_title, panels: a.panels, levels: a.levels, height: a.height }; }
fn _992(a: &report::figure::DepthCharts) { let _: report::figure::Figure = report::figure::DepthCharts::figure(a); }
fn _993() where report::figure::DepthCharts: Clone + Debug + Default + Send + Sync {}
fn _994(a: &mut report::figure::Drawing, b: report::figure::Point, c: report::figure::Point, d: report::figure::Pen) { let _: &mut report::figure::Drawing = report::figure::Drawing::arrow(a, b, c, d); }
fn _995(a: &mut report::figure::Drawing, b: report::figure::Point, c: report::figure::Point, d: f64, e: impl Into<String>) { let _: &mut report::figure::Drawing = report::figure::Drawing::dimension(a, b, c, d, e); }
fn _996(a: &mut report::figure::Drawing, b: report::figure::Point, c: report::figure::Point, d: impl Into<String>) { let _: &mut report::figure::Drawing = report::figure::Drawing::load(a, b, c, d); }
fn _997(a: &mut report::figure::Drawing, b: report::figure::Point, c: impl Into<String>) { let _: &mut report::figure::Drawing = report::figure::Drawing::water_level(a, b, c); }
fn _998(a: &mut report::figure::Drawing, b: report::figure::Point, c: report::figure::Marker) { let _: &mut report::figure::Drawing = report::figure::Drawing::marker(a, b, c); }
fn _999(a: &mut report::figure::Drawing, b: f64, c: report::figure::Side, d: impl IntoIterator<Item = (f64, report::figure::Label)>) { let _: f64 = report::figure::Drawing::column(a, b, c, d); }
fn _1000(a: &mut report::figure::Drawing) { let _: &mut report::figure::Drawing = report::figure::Drawing::scale_bar(a); }
fn _1001() { let _: report::figure::Drawing = report::figure::Drawing::on_paper(); }
fn _1002(a: report::figure::Rect, b: report::figure::Vertical, c: (f64, f64)) { let _: report::figure::Drawing = report::figure::Drawing::to_scale(a, b, c); }
fn _1003(a: f64, b: f64) { let _: report::figure::Drawing = report::figure::Drawing::at_scale(a, b); }
fn _1004(a: &report::figure::Drawing) { let _: report::figure::View = report::figure::Drawing::view(a); }
fn _1005(a: &report::figure::Drawing, b: f64) { let _: f64 = report::figure::Drawing::mm(a, b); }
fn _1006(a: &mut report::figure::Drawing, b: report::figure::View, c: impl FnOnce(&mut report::figure::Drawing)) { let _: () = report::figure::Drawing::with_view(a, b, c); }
fn _1007(a: &mut report::figure::Drawing, b: &'static str) { let _: &mut report::figure::Drawing = report::figure::Drawing::layer(a, b); }
fn _1008(a: &mut report::figure::Drawing, b: &[report::figure::Point], c: report::figure::Pen) { let _: &mut report::figure::Drawing = report::figure::Drawing::line(a, b, c); }
fn _1009(a: &mut report::figure::Drawing, b: &[report::figure::Point], c: report::figure::Pen, d: report::figure::Fill) { let _: &mut report::figure::Drawing = report::figure::Drawing::polygon(a, b, c, d); }
fn _1010(a: &mut report::figure::Drawing, b: report::figure::Point, c: report::figure::Point, d: report::figure::Pen, e: report::figure::Fill) { let _: &mut report::figure::Drawing = report::figure::Drawing::rectangle(a, b, c, d, e); }
fn _1011(a: &mut report::figure::Drawing, b: report::figure::Point, c: f64, d: f64, e: f64, f: report::figure::Pen) { let _: &mut report::figure::Drawing = report::figure::Drawing::arc(a, b, c, d, e, f); }
fn _1012(a: &mut report::figure::Drawing, b: report::figure::Point, c: f64, d: bool) { let _: &mut report::figure::Drawing = report::figure::Drawing::dot(a, b, c, d); }
fn _1013(a: &mut report::figure::Drawing, b: report::figure::Point, c: impl Into<report::figure::Label>) { let _: &mut report::figure::Drawing = report::figure::Drawing::label(a, b, c); }
fn _1014(a: &mut report::figure::Drawing, b: report::figure::Point, c: impl Into<report::figure::Label>) { let _: &mut report::figure::Drawing = report::figure::Drawing::text(a, b, c); }
fn _1015(a: &report::figure::Drawing) { let _: report::figure::Rect = report::figure::Drawing::covered(a); }
fn _1016(a: report::figure::Drawing) { let _: report::figure::Figure = report::figure::Drawing::finish(a); }
fn _1017(a: &mut report::figure::Drawing, b: (f64, f64), c: impl IntoIterator<Item = report::figure::Key>) { let _: &mut report::figure::Drawing = report::figure::Drawing::legend(a, b, c); }
fn _1018() where report::figure::Drawing: Debug + Send + Sync {}
fn _1019(a: report::figure::Figure) { let _: &report::figure::Rect = &a.bounds; let _: &Option<f64> = &a.scale; }
fn _1020(a: &report::figure::Figure, b: &str) { let _: Vec<u8> = report::figure::Figure::dxf(a, b); }
fn _1021(a: &report::figure::Figure) { let _: String = report::figure::Figure::svg(a); }
fn _1022(a: &report::figure::Figure) { let _: _ = report::figure::Figure::texts(a); }
fn _1023() where report::figure::Figure: Clone + Debug + Send + Sync {}
fn _1024(a: report::figure::Fill) { use report::figure::Fill as E; match a { E::None | E::White | E::Light | E::Grey | E::Black | E::Diagonal | E::Cross | E::Horizontal | E::Clay | E::Sand | E::Gravel | E::Rock | E::Concrete => {} } }
fn _1025() where report::figure::Fill: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _1026(a: report::figure::Key) { let _: &String = &a.name; let _: &report::figure::Pen = &a.pen; let _: &report::figure::Fill = &a.fill; let _: &Option<report::figure::Marker> = &a.marker; let _ = report::figure::Key { name: a.name, pen: a.pen, fill: a.fill, marker: a.marker }; }
fn _1027(a: impl Into<String>, b: report::figure::Pen) { let _: report::figure::Key = report::figure::Key::line(a, b); }
fn _1028(a: impl Into<String>, b: report::figure::Fill) { let _: report::figure::Key = report::figure::Key::area(a, b); }
fn _1029() where report::figure::Key: Clone + Debug + PartialEq + Send + Sync {}
fn _1030() { let _ = report::figure::Label::SIZE; }
fn _1031() { let _ = report::figure::Label::SMALL; }
fn _1032() { let _ = report::figure::Label::LEADING; }
fn _1033(a: impl Into<String>, b: report::figure::Side) { let _: report::figure::Label = report::figure::Label::new(a, b); }
fn _1034(a: report::figure::Label) { let _: report::figure::Label = report::figure::Label::small(a); }
fn _1035(a: report::figure::Label) { let _: report::figure::Label = report::figure::Label::bold(a); }
fn _1036(a: report::figure::Label) { let _: report::figure::Label = report::figure::Label::turned(a); }
fn _1037(a: report::figure::Label, b: f64) { let _: report::figure::Label = report::figure::Label::within(a, b); }
fn _1038(a: &report::figure::Label) { let _: &str = report::figure::Label::text(a); }
fn _1039(a: &report::figure::Label) { let _: f64 = report::figure::Label::length(a); }
fn _1040() where report::figure::Label: Clone + Debug + Send + Sync {}
fn _1041(a: report::figure::Marker) { use report::figure::Marker as E; match a { E::Dot | E::Ring | E::Square | E::Triangle | E::Cross => {} } }
fn _1042() where report::figure::Marker: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _1043() { let _: &f64 = &report::figure::PAGE_WIDTH; }
fn _1044(a: report::figure::Panel) { let _: &String = &a.title; let _: &Vec<report::figure::Series> = &a.series; let _: &Vec<report::figure::Zone> = &a.zones; let _: &bool = &a.unsigned; let _ = report::figure::Panel { title: a.title, series: a.series, zones: a.zones, unsigned: a.unsigned }; }
fn _1045() where report::figure::Panel: Clone + Debug + Default + Send + Sync {}
fn _1046(a: report::figure::Pen) { let _: &f64 = &a.width; let _: &report::figure::Dash = &a.dash; let _: &bool = &a.grey; let _ = report::figure::Pen { width: a.width, dash: a.dash, grey: a.grey }; }
fn _1047() { let _ = report::figure::Pen::NONE; }
fn _1048() { let _ = report::figure::Pen::GRID; }
fn _1049() { let _ = report::figure::Pen::HAIR; }
fn _1050() { let _ = report::figure::Pen::THIN; }
fn _1051() { let _ = report::figure::Pen::MEDIUM; }
fn _1052() { let _ = report::figure::Pen::THICK; }
fn _1053(a: f64) { let _: report::figure::Pen = report::figure::Pen::solid(a); }
fn _1054(a: report::figure::Pen, b: report::figure::Dash) { let _: report::figure::Pen = report::figure::Pen::dashed(a, b); }
fn _1055(a: report::figure::Pen) { let _: report::figure::Pen = report::figure::Pen::greyed(a); }
fn _1056(a: usize) { let _: report::figure::Pen = report::figure::Pen::nth(a); }
fn _1057() where report::figure::Pen: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _1058(a: report::figure::Rect) { let _: &f64 = &a.x0; let _: &f64 = &a.y0; let _: &f64 = &a.x1; let _: &f64 = &a.y1; let _ = report::figure::Rect { x0: a.x0, y0: a.y0, x1: a.x1, y1: a.y1 }; }
fn _1059(a: report::figure::Point, b: report::figure::Point) { let _: report::figure::Rect = report::figure::Rect::new(a, b); }
fn _1060(a: impl IntoIterator<Item = report::figure::Point>) { let _: report::figure::Rect = report::figure::Rect::around(a); }
fn _1061(a: report::figure::Rect, b: report::figure::Rect) { let _: report::figure::Rect = report::figure::Rect::union(a, b); }
fn _1062(a: report::figure::Rect, b: f64) { let _: report::figure::Rect = report::figure::Rect::grown(a, b); }
fn _1063(a: report::figure::Rect) { let _: f64 = report::figure::Rect::width(a); }
fn _1064(a: report::figure::Rect) { let _: f64 = report::figure::Rect::height(a); }
fn _1065(a: report::figure::Rect) { let _: report::figure::Point = report::figure::Rect::centre(a); }
fn _1066(a: report::figure::Rect) { let _: [report::figure::Point; 4] = report::figure::Rect::corners(a); }
fn _1067(a: report::figure::Rect, b: report::figure::Rect) { let _: bool = report::figure::Rect::overlaps(a, b); }
fn _1068() where report::figure::Rect: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _1069(a: report::figure::Series) { let _: &report::figure::Key = &a.key; let _: &Vec<report::figure::Point> = &a.points; let _: &Vec<(report::figure::Point, String)> = &a.callouts; let _ = report::figure::Series { key: a.key, points: a.points, callouts: a.callouts }; }
fn _1070(a: impl Into<String>, b: Vec<report::figure::Point>, c: report::figure::Pen) { let _: report::figure::Series = report::figure::Series::line(a, b, c); }
fn _1071(a: impl Into<String>, b: Vec<report::figure::Point>, c: report::figure::Marker) { let _: report::figure::Series = report::figure::Series::scatter(a, b, c); }
fn _1072(a: report::figure::Series, b: report::figure::Marker) { let _: report::figure::Series = report::figure::Series::marked(a, b); }
fn _1073(a: report::figure::Series, b: report::figure::Fill) { let _: report::figure::Series = report::figure::Series::filled(a, b); }
fn _1074(a: report::figure::Series, b: report::figure::Point, c: impl Into<String>) { let _: report::figure::Series = report::figure::Series::callout(a, b, c); }
fn _1075() where report::figure::Series: Clone + Debug + Send + Sync {}
fn _1076(a: report::figure::Side) { use report::figure::Side as E; match a { E::Centre | E::Right | E::Left | E::Above | E::Below | E::AboveRight | E::AboveLeft | E::BelowRight | E::BelowLeft => {} } }
fn _1077() where report::figure::Side: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _1078(a: report::figure::Vertical) { use report::figure::Vertical as E; match a { E::Up | E::Down => {} } }
fn _1079() where report::figure::Vertical: Clone + Copy + Debug + Eq + PartialEq + Send + Sync {}
fn _1080() { let _ = report::figure::View::PAPER; }
fn _1081(a: report::figure::Rect, b: report::figure::Rect, c: report::figure::Vertical) { let _: report::figure::View = report::figure::View::stretch(a, b, c); }
fn _1082(a: report::figure::View, b: report::figure::Point) { let _: report::figure::Point = report::figure::View::to_paper(a, b); }
fn _1083(a: report::figure::View, b: report::figure::Point) { let _: report::figure::Point = report::figure::View::to_world(a, b); }
fn _1084() where report::figure::View: Clone + Copy + Debug + PartialEq + Send + Sync {}
fn _1085(a: report::figure::Zone) { let _: &String = &a.name; let _: &f64 = &a.from; let _: &f64 = &a.to; let _: &report::figure::Side = &a.edge; let _: &report::figure::Fill = &a.fill; let _ = report::figure::Zone { name: a.name, from: a.from, to: a.to, edge: a.edge, fill: a.fill }; }
fn _1086() where report::figure::Zone: Clone + Debug + Send + Sync {}
fn _1087(a: &str, b: f64) { let _: f64 = report::figure::text_width(a, b); }
fn _1088(a: f64, b: f64) { let _: f64 = report::figure::usual_scale(a, b); }
fn _1089(a: f64, b: usize) { let _: usize = report::number::decimals_for(a, b); }
fn _1090(a: f64) { let _: usize = report::number::decimals_of(a); }
fn _1091(a: f64, b: usize) { let _: String = report::number::fixed(a, b); }
fn _1092(a: f64) { let _: String = report::number::ratio(a); }
fn _1093(a: f64, b: usize) { let _: String = report::number::signed(a, b); }
fn _1094(a: f64, b: usize) { let _: String = report::number::trimmed(a, b); }
fn _1095(a: &str, b: api::Lang) { let _: String = report::number::unit(a, b); }
fn _1096(a: report::screen::Kind) { use report::screen::Kind as E; match a { E::Value | E::Check | E::Table | E::Rule => {} _ => {} } }
fn _1097() where report::screen::Kind: Clone + Copy + Debug + DeserializeOwned + Eq + PartialEq + Send + Serialize + Sync {}
fn _1098(a: &host::outcome::Outcome, b: api::Lang) { let _: _ = report::screen::chapters(a, b); }
fn _1099(a: &api::project::Project, b: &host::compare::Comparison, c: api::Lang) { let _: _ = report::screen::comparison(a, b, c); }
fn _1100(a: &host::outcome::Outcome, b: report::screen::Kind, c: &str, d: api::Lang) { let _: Option<_> = report::screen::explanation(a, b, c, d); }
fn _1101(a: &report::Document) { let _: String = report::screen::html(a); }
fn _1102(a: &api::project::Project, b: &host::outcome::Outcome, c: api::Lang) { let _: _ = report::screen::overview(a, b, c); }
fn _1103(a: &host::rules::RuleSet, b: Option<&host::outcome::Outcome>, c: api::Lang) { let _: _ = report::screen::rules(a, b, c); }
