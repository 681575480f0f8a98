//! Stands between standard input and tower-lsp, to mend where that departs from the protocol. It
//! would end at the first message that it cannot read, not end on `exit` until its input closes,
//! and refuse `"params": null`, which some clients send with `shutdown`.

use std::future::{self, Future};
use std::io::{self, BufRead, Cursor, Read};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use serde::Deserialize;
use serde_json::{Value, json};
use tokio::io::{AsyncRead, ReadBuf};
use tokio::sync::mpsc::{Receiver, channel};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_service::Service;

/// The methods of the requests that stand in for what is no JSON, and for what is no message.
const UNPARSED: &str = "$/amsel/unparsed";
const INVALID: &str = "$/amsel/invalid";

/// Standard input, with only messages that tower-lsp can read.
pub(super) struct Input {
    frames: Receiver<String>,
    frame: Cursor<String>,
}

impl Input {
    pub(super) fn open() -> io::Result<Input> {
        let (sender, frames) = channel(16);
        std::thread::Builder::new().name("input".into()).spawn(move || {
            let mut input = io::stdin().lock();
            let mut bodies = std::iter::from_fn(|| read_body(&mut input)).map(|it| readable(&it));
            bodies.try_for_each(|it| {
                sender.blocking_send(format!("Content-Length: {}\r\n\r\n{it}", it.len()))
            })
        })?;
        Ok(Input { frames, frame: Cursor::default() })
    }
}

impl AsyncRead for Input {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context,
        buffer: &mut ReadBuf,
    ) -> Poll<io::Result<()>> {
        if self.frame.fill_buf()?.is_empty() {
            self.frame = Cursor::new(ready!(self.frames.poll_recv(context)).unwrap_or_default());
        }
        Pin::new(&mut self.frame).poll_read(context, buffer)
    }
}

/// None at the end of the input. What comes before a `Content-Length` is skipped.
fn read_body(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = None;
    for line in input.split(b'\n') {
        let line = String::from_utf8_lossy(&line.ok()?).to_ascii_lowercase();
        match line.rsplit_once("content-length:") {
            Some((_, value)) => length = value.trim().parse().ok(),
            None if line.trim().is_empty() && length.is_some() => break,
            None => {}
        }
    }
    let mut body = Vec::new();
    (input.take(length?).read_to_end(&mut body).ok()? as u64 == length?).then_some(body)
}

fn readable(body: &[u8]) -> String {
    let stand_in =
        |method, id: Id| json!({ "jsonrpc": "2.0", "id": id, "method": method }).to_string();
    let text = without_lone_surrogates(String::from_utf8_lossy(body).into_owned());
    let Ok(message) = serde_json::from_str::<Value>(&text) else {
        return stand_in(UNPARSED, Id::Null);
    };
    let is_valid = match message.get("method") {
        Some(_) => Request::deserialize(&message).is_ok(),
        None => message.is_object() && Response::deserialize(&message).is_ok(),
    };
    if is_valid {
        text
    } else {
        stand_in(INVALID, Id::deserialize(&message["id"]).unwrap_or_default())
    }
}

/// An editor that counts in UTF-16 can hold half a character, which no Rust string can. The
/// replacement character is as wide, so later positions stay right.
fn without_lone_surrogates(mut json: String) -> String {
    let unit_at = |json: &str, at: usize| {
        u16::from_str_radix(json.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok()
    };
    let mut from = 0;
    while let Some(at) =
        json.as_bytes().iter().skip(from).position(|it| *it == b'\\').map(|it| from + it)
    {
        from = at + 2;
        match (unit_at(&json, at), unit_at(&json, at + 6)) {
            (Some(0xd800..=0xdbff), Some(0xdc00..=0xdfff)) => from = at + 12,
            (Some(0xd800..=0xdfff), _) => json.replace_range(at..at + 6, "\\ufffd"),
            _ => {}
        }
    }
    json
}

/// Sees each request before the server does.
pub(super) struct Gate<S> {
    service: S,
    was_shut_down: bool,
}

impl<S> Gate<S> {
    pub(super) fn before(service: S) -> Gate<S> {
        Gate { service, was_shut_down: false }
    }
}

type Pending<E> = Pin<Box<dyn Future<Output = Result<Option<Response>, E>> + Send>>;

impl<S, E: Send + 'static> Service<Request> for Gate<S>
where
    S: Service<Request, Response = Option<Response>, Error = E, Future = Pending<E>>,
{
    type Response = Option<Response>;
    type Error = E;
    type Future = Pending<E>;

    fn poll_ready(&mut self, context: &mut Context) -> Poll<Result<(), E>> {
        self.service.poll_ready(context)
    }

    fn call(&mut self, mut request: Request) -> Pending<E> {
        let refuse = |id: &Id, error| -> Pending<E> {
            Box::pin(future::ready(Ok(Some(Response::from_error(id.clone(), error)))))
        };
        match (request.method(), request.id()) {
            (UNPARSED, Some(id)) => return refuse(id, Error::parse_error()),
            (INVALID, Some(id)) => return refuse(id, Error::invalid_request()),
            ("exit", _) => std::process::exit(if self.was_shut_down { 0 } else { 1 }),
            ("shutdown", Some(id)) => {
                self.was_shut_down = true;
                request = Request::build("shutdown").id(id.clone()).finish();
            }
            // tower-lsp takes these for notifications, and would never answer.
            (method, Some(id)) if method.starts_with("$/") => {
                return refuse(id, Error::method_not_found());
            }
            _ => {}
        }
        self.service.call(request)
    }
}
