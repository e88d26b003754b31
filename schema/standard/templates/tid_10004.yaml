# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated Fluoroscopy and Acquisition Projection X-Ray Dose
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUM
    concept: EV (113726, DCM, "Fluoro Dose Area Product Total")
    requirement: MC
    required_if: value_is(row_of("10003", "7"), "44491008", "SCT") and (absent(row_of("10001", "12")) or unknown)
    forbidden_if: present(row_of("10003", "7")) and not value_is(row_of("10003", "7"), "44491008", "SCT") and not (value_is(row_of("10001", "18"), "113858", "DCM") or value_is(row_of("10001", "18"), "113866", "DCM") or value_is(row_of("10001", "18"), "113867", "DCM"))
    sentence: 49ca6d91cf12
    origin: reading
    units: EV (Gy.m2, UCUM, "Gy.m2")
    paragraph: para_7915606f-3bea-4f64-8ac1-216cda931924
  - row: "2"
    type: NUM
    concept: EV (113728, DCM, "Fluoro Dose (RP) Total")
    requirement: MC
    required_if: value_is(row_of("10003", "7"), "44491008", "SCT") and (absent(row_of("10001", "12")) or unknown) and any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    forbidden_if: (present(row_of("10003", "7")) and not value_is(row_of("10003", "7"), "44491008", "SCT") and not (value_is(row_of("10001", "18"), "113858", "DCM") or value_is(row_of("10001", "18"), "113866", "DCM") or value_is(row_of("10001", "18"), "113867", "DCM"))) or (present(row_of("10001", "18")) and all(value_is(x, "113858", "DCM") for x in row_of("10001", "18")))
    sentence: 28ef1005f173
    origin: reading
    units: EV (Gy, UCUM, "Gy")
    paragraph: para_558796f4-9af1-4165-b719-87957a663f20
  - row: "3"
    type: NUM
    concept: EV (113730, DCM, "Total Fluoro Time")
    requirement: MC
    required_if: value_is(row_of("10003", "7"), "44491008", "SCT") and (absent(row_of("10001", "12")) or unknown)
    forbidden_if: present(row_of("10003", "7")) and not value_is(row_of("10003", "7"), "44491008", "SCT") and not (value_is(row_of("10001", "18"), "113858", "DCM") or value_is(row_of("10001", "18"), "113866", "DCM") or value_is(row_of("10001", "18"), "113867", "DCM"))
    sentence: 49ca6d91cf12
    origin: reading
    units: EV (s, UCUM, "s")
    paragraph: para_8257ab01-1aa9-43d4-9dcb-1ecbe8c40976
  - row: "4"
    type: NUM
    concept: EV (113727, DCM, "Acquisition Dose Area Product Total")
    requirement: MC
    required_if: any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    sentence: 7d4eaf52a9d2
    units: EV (Gy.m2, UCUM, "Gy.m2")
    paragraph: para_02044b9d-056b-465a-8db4-74b810ec3952
  - row: "5"
    type: NUM
    concept: EV (113729, DCM, "Acquisition Dose (RP) Total")
    requirement: MC
    required_if: any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    sentence: 7d4eaf52a9d2
    units: EV (Gy, UCUM, "Gy")
    paragraph: para_281282b5-9df9-41e0-81e7-41fffc8b2015
  - row: "6"
    type: NUM
    concept: EV (113855, DCM, "Total Acquisition Time")
    requirement: MC
    required_if: any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    sentence: 7d4eaf52a9d2
    units: EV (s, UCUM, "s")
    paragraph: para_cc41d46a-d3da-43a1-b75e-d7e3340d1c04
