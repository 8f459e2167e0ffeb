//! What the workbench's server lets a request do. tests/browser drives the page.

use crate::support::{Desk, repository};
use serde_json::{Value, json};
use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    process::{Child, Stdio},
};

/// A server on the folder `job` of a desk.
struct Served {
    desk: Desk,
    child: Child,
    host: String,
    token: String,
}

struct Answer {
    status: u16,
    head: String,
    body: String,
}

impl Answer {
    fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_else(|error| panic!("{error}: {} {}", self.status, self.body))
    }
}

fn wall() -> String {
    fs::read_to_string(repository("examples/gravity-wall.toml")).unwrap().replace('\r', "")
}

impl Served {
    fn start() -> Self {
        let desk = Desk::new();
        desk.write("job/a.toml", wall()).write("outside.toml", "title = \"outside the folder\"\n");
        let mut command = desk.command();
        let mut child = command.args(["serve", "job"]).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let address = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, token) = address.strip_prefix("http://").unwrap().trim_end_matches('/').split_once('/').unwrap();
        Self { desk, child, host: host.into(), token: token.into() }
    }

    /// `headers` has the Host.
    fn send(&self, line: &str, headers: &str, body: &[u8]) -> Answer {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let head =
            format!("{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n", body.len());
        // A refusal may come, and the connection close, before the body is sent.
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        let mut reply = Vec::new();
        let _ = stream.read_to_end(&mut reply);
        let reply = String::from_utf8_lossy(&reply);
        let (head, body) = reply.split_once("\r\n\r\n").unwrap();
        Answer { status: head[9..12].parse().unwrap(), head: head.into(), body: body.into() }
    }

    fn post(&self, route: &str, body: &[u8]) -> Answer {
        self.send(&format!("POST /{}/api/{route}", self.token), &format!("Host: {}", self.host), body)
    }

    fn call(&self, route: &str, body: Value) -> Answer {
        self.post(route, body.to_string().as_bytes())
    }

    fn check(&self, text: &str) -> Answer {
        self.call("check", json!({ "path": "a.toml", "text": text, "lang": "en" }))
    }

    fn save(&self, path: &str, text: &str, stamp: &Value) -> Answer {
        self.call("save", json!({ "path": path, "text": text, "stamp": stamp }))
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.desk.path(name)).unwrap()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn the_first_line_is_a_loopback_address_with_a_token_of_its_own() {
    let (one, other) = (Served::start(), Served::start());
    assert!(one.host.starts_with("127.0.0.1:") && one.token.len() == 32 && one.token != other.token);
    let page = one.send(&format!("GET /{}/", one.token), &format!("Host: {}", one.host), b"");
    assert!(page.status == 200 && page.body.contains("main.js"));
    assert!(page.head.contains("default-src 'none'; script-src 'self'"));
}

#[test]
fn a_missing_folder_and_a_taken_port_are_refused() {
    let served = Served::start();
    served.desk.run("serve none --lang en").refuses(&["there is no folder none"]);
    let port = served.host.rsplit(':').next().unwrap();
    served.desk.run(&format!("serve --port {port} --lang en")).refuses(&["cannot be used"]);
}

#[test]
fn a_request_needs_the_token_and_our_own_host_and_origin() {
    let served = Served::start();
    let (token, own) = (served.token.as_str(), format!("Host: {}", served.host));
    let open = |token: &str, headers: &str| {
        served.send(&format!("POST /{token}/api/open").replace("//", "/"), headers, br#"{"path":"a.toml"}"#).status
    };
    assert_eq!(open(token, &format!("{own}\r\nOrigin: http://{}", served.host)), 200);
    assert_eq!(open(token, &own.replace("127.0.0.1", "localhost")), 200);
    for wrong in ["", &token[..31], &"0".repeat(32), &format!("{token}0")] {
        assert_eq!(open(wrong, &own), 403, "{wrong}");
    }
    for origin in ["http://example.test", "null", "http://127.0.0.1:1", &format!("http://{}.example.test", served.host)]
    {
        assert_eq!(open(token, &format!("{own}\r\nOrigin: {origin}")), 403, "{origin}");
    }
    assert_eq!(open(token, &own.replace("127.0.0.1", "example.test")), 403);
    assert_eq!(served.send("GET /", &own, b"").status, 403);
}

#[test]
fn nothing_outside_the_folder_is_read_or_written() {
    let served = Served::start();
    let whole = served.desk.path("outside.toml").to_string_lossy().into_owned();
    let mut names = vec!["../outside.toml", "..\\outside.toml", "x/../../outside.toml", &whole];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&whole, served.desk.path("job/link.toml")).unwrap();
        std::os::unix::fs::symlink(served.desk.path(""), served.desk.path("job/up")).unwrap();
        names.extend(["link.toml", "up/outside.toml"]);
    }
    for name in names {
        assert_eq!(served.call("open", json!({ "path": name })).status, 422, "{name}");
        assert_eq!(served.save(name, "", &Value::Null).status, 422, "{name}");
        for key in ["include", "packs"] {
            let text = format!("{key} = '{name}'\n{}", wall());
            assert!(served.check(&text).body.contains("lies outside the working folder"), "{key} {name}");
            let edited = served.call("edit", json!({ "path": "a.toml", "text": text, "edits": [] }));
            assert!(!edited.body.contains("outside the folder"), "{key} {name}");
        }
    }
    for name in ["up/new.toml", "run.cmd", ".hidden.toml", "nul.toml", "a.toml:b.toml", "none/a.toml"] {
        assert_eq!(served.save(name, "", &Value::Null).status, 422, "{name}");
    }
    assert_eq!(served.call("files", json!({})).json()["projects"].as_array().unwrap().len(), 1);
    assert_eq!(served.read("outside.toml"), "title = \"outside the folder\"\n");
}

#[test]
fn a_page_cannot_have_a_library_loaded() {
    let served = Served::start();
    served.desk.write("job/rules.so", "");
    assert!(served.check(&format!("packs = 'rules.so'\n{}", wall())).body.contains("only --plugin loads one"));
    let asked = served.call("check", json!({ "path": "a.toml", "text": wall(), "lang": "en", "standard": "rules.so" }));
    assert!(asked.body.contains("there is no standard rules.so"));
}

#[test]
fn a_request_that_is_too_large_or_not_json_is_refused_and_the_server_goes_on() {
    let served = Served::start();
    assert_eq!(served.post("check", &vec![b' '; (4 << 20) + 1]).status, 413);
    assert_eq!(served.post("import?name=a.csv", &vec![b' '; (16 << 20) + 1]).status, 413);
    assert_eq!(served.post("check", b"{").status, 400);
    assert_eq!(served.check(&wall()).status, 200);
}

#[test]
fn a_change_on_disk_is_never_overwritten() {
    let served = Served::start();
    let opened = served.call("open", json!({ "path": "a.toml" })).json();
    assert_eq!(served.save("a.toml", "# new\n", &Value::Null).status, 409);
    let saved = served.save("a.toml", "# mine\n", &opened["stamp"]).json();
    assert_eq!(served.save("a.toml", "# from a second page\n", &opened["stamp"]).status, 409);
    assert_eq!(served.read("job/a.toml"), "# mine\n");
    served.desk.write("job/a.toml", "# theirs\n");
    assert_eq!(served.save("a.toml", "# mine again\n", &saved["stamp"]).status, 409);
    assert_eq!(served.read("job/a.toml"), "# theirs\n");
}

#[test]
fn a_file_from_notepad_keeps_its_mark_and_line_ends() {
    let served = Served::start();
    served.desk.write("job/b.toml", "\u{feff}# 注\r\ntitle = \"A\"  # 件名\r\n");
    let opened = served.call("open", json!({ "path": "b.toml" })).json();
    let edits = json!([{ "do": "set", "key": "title", "value": "B" }]);
    let edited = served.call("edit", json!({ "path": "b.toml", "text": opened["text"], "edits": edits })).json();
    assert_eq!(served.save("b.toml", edited["text"].as_str().unwrap(), &opened["stamp"]).status, 200);
    assert_eq!(served.read("job/b.toml"), "\u{feff}# 注\r\ntitle = \"B\"  # 件名\r\n");
}

#[test]
fn the_page_is_given_the_command_lines_verdicts_and_report() {
    let served = Served::start();
    let verdicts = |result: Value| {
        let checks = result["checks"].as_array().unwrap().iter();
        let mut checks: Vec<_> = checks.map(|it| format!("{} {} {}", it["id"], it["verdict"], it["ratio"])).collect();
        checks.sort();
        (result["verdict"].clone(), checks)
    };
    let by_command = served.desk.run("check job/a.toml --format json").json();
    assert_eq!(verdicts(served.check(&wall()).json()), verdicts(by_command));

    served.desk.write("job/a.toml", wall()).run("report job/a.toml -o a.html");
    let report = served.call("report", json!({ "path": "a.toml", "text": wall(), "lang": "ja", "format": "html" }));
    assert!(report.body == served.read("a.html"));
}
