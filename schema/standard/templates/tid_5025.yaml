# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Fetal Vascular Ultrasound Measurement Group
extensible: true
ordered: true
parameters:
  - AnatomyGroup
rows:
  - row: "1"
    type: CONTAINER
    concept: $AnatomyGroup
    requirement: M
    paragraph: para_eb592681-3037-467d-aea8-a190bb1711b0
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_b8245dbc-86e8-4568-848e-771155828cf2
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 35805c7fa3c4
        values: DCID 244
        paragraph: para_6dfcb082-7e23-4810-a560-f9f112e76972
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          MeasType: DCID 12119
          Derivation: DCID 3627
        paragraph: para_00d89b46-b198-4380-8678-5988c405b456
