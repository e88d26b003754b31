# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Ultrasound Fetal Measurement Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125016, DCM, "Fetal Measurements")
    requirement: M
    paragraph: para_286964d7-a5de-4b1f-8f44-a1b67eee521a
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_9b99fd09-f85b-4fe9-af50-7aeb281ed2ee
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12279
        paragraph: para_0f582f8b-e7a9-4720-900d-fa10f857dcad
      - row: "4"
        relationship: CONTAINS
        include: "5222"
        vm: 1-n
        requirement: U
        arguments:
          SectionSubject: EV (4432005, SCT, "Ductus arteriosus")
          MeasType: DCID 12218
        paragraph: para_ca52c7d7-1a00-4f60-b549-19eeed17e828
      - row: "5"
        relationship: CONTAINS
        include: "5222"
        vm: 1-n
        requirement: U
        arguments:
          SectionSubject: EV (367624001, SCT, "Ductus venosus")
          MeasType: DCID 12218
        paragraph: para_f7d60650-c1d1-4eea-8cdc-f270817701d6
      - row: "6"
        relationship: CONTAINS
        include: "5222"
        vm: 1-n
        requirement: U
        arguments:
          SectionSubject: EV (50536004, SCT, "Umbilical artery")
          MeasType: DCID 12218
        paragraph: para_0b16dcdd-57cd-4718-9b4f-44b71dd3793a
      - row: "7"
        relationship: CONTAINS
        include: "5222"
        vm: 1-n
        requirement: U
        arguments:
          SectionSubject: EV (367567000, SCT, "Umbilical vein")
          MeasType: DCID 12218
        paragraph: para_5121a9d3-2e2d-4a85-a783-83833facc07a
      - row: "8"
        relationship: CONTAINS
        include: "5222"
        vm: 1-n
        requirement: U
        arguments:
          SectionSubject: EV (17232002, SCT, "Middle cerebral artery")
          MeasType: DCID 12218
        paragraph: para_830faa54-a07f-428f-842d-b3fc37f2883c
