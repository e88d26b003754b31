# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Generic Blood Lab Measurements
extensible: true
ordered: true
parameters:
  - Measurement
  - Units
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122125, DCM, "Blood lab measurements")
    requirement: M
    paragraph: para_c3697b30-8a18-4729-8547-f6f667d3740e
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: DATETIME
        concept: EV (111469, DCM, "Sampling DateTime")
        requirement: M
        paragraph: para_f8dea3cb-1028-4adb-bba6-cd9f9307daf1
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (371439000, SCT, "Specimen Type")
        requirement: M
        values: DCID 3520
        paragraph: para_d5aa941c-264c-4ecd-8dee-8ef1444015fb
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (363704007, SCT, "Procedure site")
        requirement: M
        values: BCID 3630
        paragraph: para_721a1e51-02e7-4aa1-8da3-8dff07ed4746
      - row: "5"
        include: "1000"
        requirement: U
        paragraph: para_ddefeb30-c8bd-4e57-85a9-d76e9a758bdf
      - row: "6"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: $Measurement
          Units: $Units
        paragraph: para_f09e4ea3-3078-459a-8a68-94115ec63dbe
