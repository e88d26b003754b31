# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG ST Assessment
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121123, DCM, "Patient Status or Event")
    requirement: M
    values: DT (258181008, SCT, "ECG Analysis")
    paragraph: para_336be58d-9377-4d75-944b-cbd4f28ef76f
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: NUM
        concept: DT (122099, DCM, "ST change from baseline")
        vm: 1-n
        requirement: M
        units: EV (uV, UCUM, "uV")
        paragraph: para_ee40fec1-3307-4570-b801-f636cfadfc76
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (122148, DCM, "Lead ID")
            requirement: M
            values: BCID 3001
            paragraph: para_ac55ad28-932e-4bd6-832c-5af009751e0f
