//! The code for shop.xsd as its users meet it. Each crate has other options.

use shop::xsd::{Date, DateTime, Decimal, Defaulted, Duration, Nillable};
use shop::{Order, State};

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
const LINE: &str = r#"<line item-code="a">1.50</line>"#;

fn order(attributes: &str, children: &str) -> String {
    format!(r#"<order xmlns="urn:shop" xmlns:xsi="{XSI}" {attributes}>{children}</order>"#)
}

fn refusal(xml: &str) -> String {
    Order::from_xml(xml).unwrap_err().to_string()
}

#[test]
fn absent_empty_and_nil_differ() {
    let read = Order::from_xml(&order("", &format!(r#"{LINE}<count/><note xsi:nil="1"/>"#))).unwrap();
    assert_eq!((read.state, read.state_or_default()), (None, State::OnHold));
    assert_eq!(read.count, Some(Defaulted::Implied(7)));
    assert_eq!(read.note, Some(Nillable::Nil));
    assert!(read.to_xml().unwrap().contains("<count/>"));
    assert_eq!(serde_json::from_str::<Order>(&serde_json::to_string(&read).unwrap()).unwrap(), read);
}

#[test]
fn enumerations_have_their_text() {
    assert_eq!(State::OnHold.as_str(), "on-hold");
    assert_eq!("open".parse(), Ok(State::Open));
    assert_eq!("x".parse::<State>().unwrap_err().message, "The value must be one of: open, on-hold.");
}

#[test]
fn values_are_exact() {
    assert_eq!("+01.50".parse::<Decimal>().unwrap().to_string(), "+01.50");
    for bad in ["1e3", ".", ".-1", "1_0", "-", ""] {
        assert!(bad.parse::<Decimal>().is_err(), "{bad}");
    }
    assert_eq!("-0001-02-03-05:30".parse::<Date>().unwrap().to_string(), "-0001-02-03-05:30");
    assert!("2023-02-29".parse::<Date>().is_err());
    assert_eq!("2024-12-31T24:00:00".parse::<DateTime>().unwrap().to_string(), "2025-01-01T00:00:00");
    let duration = |text: &str| text.parse::<Duration>().unwrap();
    assert_eq!(duration("P1M").partial_cmp(&duration("P30D")), None);
    assert!(duration("P1M") < duration("P32D"));
}

#[test]
fn validation_gives_every_fault_with_its_path() {
    let children = format!(r#"{LINE}<line item-code="1">-2</line><day>2020-01-01</day><host>h</host>"#);
    let errors = shop::Root::from_xml(&order(r#"version="2""#, &children)).unwrap().validate().unwrap_err();
    let mut paths: Vec<_> = errors.0.iter().map(|it| (it.path.as_str(), it.value.as_deref())).collect();
    paths.sort();
    let expected = [
        ("/order", None),
        ("/order/@version", Some("2")),
        ("/order/line[2]", Some("-2")),
        ("/order/line[2]/@item-code", Some("1")),
    ];
    assert_eq!(paths, expected);
    let errors = Order::default().validate().unwrap_err();
    assert_eq!(errors.to_string(), "/line: The number of items must be at least 1.");
}

#[test]
fn recursive_types_have_defaults() {
    assert_eq!(shop::Sum::default().term, shop::TermGroup::Number(0));
    assert!(shop::Endless::default().validate().is_err());
}

#[test]
fn bad_input_is_refused() {
    assert_eq!(refusal(&order("", "<line>1</line>")), "/order/line[1]/@item-code: A value is required.");
    assert!(refusal(&order("", "<other/>")).contains("{urn:shop}other is not allowed"));
    assert!(refusal(&order("", "<p:line/>")).contains("p:line"));
    assert!(refusal(&order("", "\n</line>")).contains("not well-formed at line 2"));
    assert!(refusal(&order("", "<note>&#1;</note>")).contains("U+0001"));
    assert!(refusal(&order("", "<sum/>")).contains("required"));
    assert!(refusal(&order("", "").repeat(2)).contains("not allowed"));
    let entity =
        format!(r#"<!DOCTYPE order [<!ENTITY e SYSTEM "Cargo.toml">]>{}"#, order("", "<note>&e;</note>"));
    assert!(refusal(&entity).contains("entity"));
    for (start, step) in [("<extra>", "<a>"), ("<sum>", "<group>")] {
        assert!(refusal(&order("", &(start.to_owned() + &step.repeat(100_000)))).contains("at most 256 deep"));
    }
    let whole = order("", LINE);
    assert!((0..whole.len()).all(|end| Order::from_xml(&whole[..end]).is_err()));
}

#[test]
fn the_deepest_document_fits_the_stack_of_a_thread() {
    let sum = format!("<sum>{}<number>1</number>{}</sum>", "<group>".repeat(253), "</group>".repeat(253));
    let read = Order::from_xml(&order("", &format!("{LINE}{sum}"))).unwrap();
    read.validate().unwrap();
    assert_eq!(Order::from_xml(&read.to_xml().unwrap()).unwrap(), read);
}

#[test]
fn what_xml_cannot_hold_is_not_written() {
    let order = Order { trace: Some("\0".into()), ..Order::default() };
    assert!(order.to_xml().unwrap_err().message.contains("U+0000"));
}

#[test]
fn strict_code_validates_in_chinese() {
    let error = shaped::Order::from_xml(&order("", r#"<line item-code="a">-1</line>"#)).unwrap_err();
    assert_eq!(error.message, "该值不得小于 0。");
    let empty = shaped::Order::default();
    assert!(empty.to_xml().is_err());
    let all: [&dyn shaped::xsd::Validate; 2] = [&empty, &shaped::Root::default()];
    assert!(all.iter().all(|it| it.validate().is_err()));
}

#[test]
fn mapped_ignored_and_json_names() {
    let xml = order(r#"trace="t""#, &format!(r#"{LINE}<audit item-code="b">2</audit><host> h </host>"#));
    let read = shaped::Order::from_xml(&xml).unwrap();
    assert_eq!(read.host, Some('h'));
    let json = serde_json::to_string(&read).unwrap();
    assert_eq!(json, r#"{"line":[{"$value":"1.50","item-code":"a"}],"host":"h"}"#);
}

#[test]
fn code_without_validation_reads_what_is_invalid() {
    let read = crate::lax::Order::from_xml(&order("", r#"<line item-code="a">-1</line>"#)).unwrap();
    assert_eq!(read.line[0].value.to_string(), "-1");
}

#[test]
fn types_stand_alone() {
    assert_eq!(crate::bare::State::default().as_str(), "open");
}
