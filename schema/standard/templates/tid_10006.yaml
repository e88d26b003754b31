# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated Cassette-based Projection Radiography Dose
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (113947, DCM, "Detector Type")
    requirement: MC
    required_if: absent(row_of("10001", "8")) or value_is(row_of("10001", "8"), "373066001", "SCT")
    sentence: c838ea0121f1
    values: DCID 10030
    paragraph: para_447c0eb2-597b-489a-b291-18162f44b042
  - row: "2"
    type: NUM
    concept: EV (113731, DCM, "Total Number of Radiographic Frames")
    requirement: MC
    required_if: absent(row_of("10001", "8")) or value_is(row_of("10001", "8"), "373066001", "SCT")
    sentence: c838ea0121f1
    units: EV (1, UCUM, "no units")
    paragraph: para_55a510e9-b1db-42d4-a565-2e8aa59735b4
  - row: "3"
    type: NUM
    concept: EV (113722, DCM, "Dose Area Product Total")
    requirement: U
    units: EV (Gy.m2, UCUM, "Gy.m2")
    paragraph: para_722c3616-3a5c-4302-85a8-c5ab300c0733
