# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Real-World Quantity Definition for X-Ray Attenuation Properties
extensible: true
ordered: false
rows:
  - row: "1"
    include: "15400"
    requirement: M
    paragraph: para_c9408e11-1c55-4482-8071-e3225719ea12
  - row: "2"
    type: NUMERIC
    concept: EV (130087, DCM, "Reference Energy")
    requirement: MC
    required_if: value_is(row_of("15400", "1"), "130086", "DCM")
    sentence: 05eedb182295
    units: EV (MeV, UCUM, "Megaelectronvolt")
    paragraph: para_f1064fef-6fb4-4a76-9564-ce00f6db412f
