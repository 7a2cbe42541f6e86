//! Uses the packages of `features/index.ts`, as a program would.

use crate::acme::{common, invoice, order};
use crate::geo::{city, v1, v2};
use crate::meter::xsd::Document;
use crate::meter::{self, Meter};
use crate::{lenient, modern};

const XSI: &str = r#" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance""#;

fn document(attributes: &str, children: &str) -> String {
    format!(r#"<meter xmlns="urn:meter" version="2.1"{attributes}>{children}</meter>"#)
}

fn faults(children: &str) -> String {
    let read = Meter::from_xml(&document(XSI, children)).unwrap();
    read.validate().err().map(|errors| errors.to_string()).unwrap_or_default()
}

#[test]
fn a_declared_attribute_wins_over_an_inherited_wildcard() {
    let read = Meter::from_xml(&document(r#" count="7" other="x""#, "")).unwrap();
    assert_eq!((read.count, read.other_attributes.len()), (Some(7), 1));
}

#[test]
fn constants() {
    assert_eq!(meter::Unit::MW.as_str(), "MW");
    assert!(matches!(meter::Unit::MW, meter::Unit::Mw2), "0.1.0 called it Mw2");
    assert_eq!((meter::PHASE_MINUS_1, meter::PHASE_3), (-1, 3));
}

#[test]
fn a_new_document_has_its_fixed_attribute_and_chosen_prefixes() {
    let new = Meter::default();
    assert!(new.to_xml().unwrap().contains(r#"<meter xmlns="urn:meter" version="2.1"/>"#));
    let xml = new.to_xml_with_prefixes(&[("p", "urn:meter")]).unwrap();
    assert!(xml.contains(r#"<p:meter xmlns:p="urn:meter" version="2.1"/>"#), "{xml}");
}

#[test]
fn the_whole_content_model_is_checked() {
    assert_eq!(faults("<key/><value/>"), "");
    assert!(faults("<value/><key/>").contains("value is not allowed"));
    assert!(faults("<key/><value/><key/>").contains("required: value"));
    assert!(faults(r#"<part xsi:nil="1"/>"#).contains("abstract"));
}

#[test]
fn encodings_and_doctypes() {
    let text =
        |name: &str| format!(r#"<?xml version="1.0" encoding="{name}"?>{}"#, document(r#" note="é""#, ""));
    let latin: Vec<u8> = text("iso-8859-1").chars().map(|it| it as u8).collect();
    let wide: Vec<u8> = text("UTF-16").encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [latin, wide] {
        assert_eq!(Document::<Meter>::from_bytes(&bytes).unwrap().root.note.unwrap(), "é");
    }
    assert!(Document::<Meter>::from_bytes(text("GBK").as_bytes()).unwrap_err().message.contains("GBK"));
    let defaulted = format!(r#"<!DOCTYPE meter [<!ATTLIST meter count CDATA "1">]>{}"#, document("", ""));
    assert!(Meter::from_xml(&defaulted).unwrap_err().message.contains("DOCTYPE"));
}

#[test]
fn spellings_last_as_long_as_their_values() {
    let xml =
        document(&format!(r#"{XSI} xsi:schemaLocation="a b""#), r#"<level xsi:type="Padded">007</level>"#);
    let mut read = Document::<Meter>::from_xml(&xml).unwrap();
    assert!(read.to_xml().unwrap().contains(r#"Padded">007</level>"#));
    read.root.level = Some(8.into());
    let changed = read.to_xml().unwrap();
    assert!(changed.contains("<level>8</level>") && changed.contains(r#"xsi:schemaLocation="a b""#));
}

#[test]
fn tolerant() {
    let newer = document("", r#"<fresh><unit/></fresh><unit>GW</unit><span from="1" to="2" step="1"/>"#);
    assert!(Meter::from_xml(&newer).is_err());
    let read = lenient::xsd::Document::<lenient::Meter>::from_xml(&newer).unwrap();
    let paths: Vec<_> = read.unknown.iter().map(|it| it.path.as_str()).collect();
    assert_eq!(paths, ["/meter", "/meter/unit", "/meter/span"]);
    assert_eq!(read.root.unit, Some(lenient::Unit::Unlisted("GW".into())));
    assert!(read.to_xml().unwrap().contains("<unit>GW</unit>") && read.root.validate().is_err());
    assert!(lenient::Meter::from_xml(&document("", "<level/><unit>MW</unit>")).is_err());
}

#[test]
fn checks_and_single_values() {
    assert_eq!(faults(r#"<serial> S1 </serial><span from="1" to="2"/>"#), "");
    assert_eq!(
        faults(r#"<serial>T1</serial><span from="3" to="2"/>"#),
        "/serial: It must start with S. (\"T1\")\n/span: It ends before it starts."
    );
    assert_eq!(meter::normalize_value("Serial", " S  1 ").unwrap(), "S 1");
    assert!(meter::normalize_value("Serial", "S12345").is_err());
}

#[test]
fn two_schemas_share_a_module() {
    let to = common::Address { city: "Bonn".into(), country: Some(common::Country::De) };
    let xml = order::Order { code: "1".into(), to, market: None }.to_xml().unwrap();
    let read = order::Order::from_xml(&xml).unwrap();
    assert_eq!(read.market_or_default(), common::Country::Fr);
    let mut bill = invoice::Invoice { to: read.to, ..Default::default() };
    assert!(bill.validate().is_ok());
    bill.to.city = "bonn".into();
    assert_eq!(bill.validate().unwrap_err().0[0].path, "/to/city");
}

#[test]
fn namespaces_that_need_each_other_keep_their_names() {
    let old = v1::BuildingType { roof: Some(v1::ROOF_1), name: None };
    let new = v2::BuildingType { roof: Some(v2::Roof::Flat), name: None };
    let value = city::City {
        feature: vec![city::FeatureGroup::Building(old.into())],
        landmark: Some(city::AnyFeatureType::BuildingType2(new.into())),
    };
    let xml = value.to_xml().unwrap();
    assert!(xml.contains(r#"xsi:type="b2:BuildingType""#));
    assert_eq!(city::City::from_xml(&xml).unwrap(), value);
}

#[test]
fn xsd_1_1() {
    let xml = include_str!("modern.xml");
    let read = modern::Log::from_xml(&modern::Log::from_xml(xml).unwrap().to_xml().unwrap()).unwrap();
    assert_eq!((read.validate(), &read.bag.a, read.open_content.len()), (Ok(()), &vec![1, 2], 1));
    for (good, bad) in [("00Z", "00"), ("P1Y", "P1D"), ("<a>2</a>", ""), ("</log>", "<never/></log>")] {
        assert!(modern::Log::from_xml(&xml.replace(good, bad)).unwrap().validate().is_err(), "{bad}");
    }
}
