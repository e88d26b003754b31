# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Hemodynamics Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122120, DCM, "Hemodynamics Report")
    requirement: M
    paragraph: para_4dd7df2f-fe83-47f7-ac05-4e432f6c7b50
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_a51803c0-22d0-49fa-bd22-a570fdb4cf43
      - row: "3"
        include: "3601"
        requirement: M
        paragraph: para_3822523f-6410-46d0-b6ea-6e37b7547e37
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "3602"
        requirement: M
        paragraph: para_ccf7ee08-93bb-4072-ad2b-f5cd3dc35eb7
      - row: "5"
        relationship: HAS ACQ CONTEXT
        include: "3603"
        requirement: U
        paragraph: para_d522dd7c-165e-47cf-a9a4-f96d28ba0dea
      - row: "6"
        relationship: CONTAINS
        include: "3501"
        vm: 1-n
        requirement: M
        paragraph: para_8efc2827-1e85-4c93-ae68-85b4c02c515a
      - row: "7"
        relationship: CONTAINS
        include: "3570"
        requirement: U
        paragraph: para_896324b3-f04a-45ab-9a89-23a0aaef62fb
