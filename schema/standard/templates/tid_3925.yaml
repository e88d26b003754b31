# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ventricular Thickening Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_85cf5f88-d78a-402d-afac-c6527aeab344
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122607, DCM, "Thickening Analysis")
        paragraph: para_78cbefee-a934-4fae-9931-18a4f9a6d875
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: M
        paragraph: para_6a31fb9e-8fe1-4441-947a-998afc733c37
        rows:
          - row: "4"
            relationship: CONTAINS
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            vm: 1-n
            requirement: MC
            required_if: absent(row("5"))
            forbidden_if: present(row("5"))
            sentence: a66ceda424e3
            values: DCID 3717
            paragraph: para_236be1d1-50b3-492d-af07-e8b80653df94
          - row: "5"
            relationship: CONTAINS
            type: TEXT
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_dad63c7f-5308-432b-bcbb-399d3aa71759
          - row: "6"
            relationship: CONTAINS
            include: "3909"
            vm: 1-n
            requirement: U
            paragraph: para_083e87d1-5ef0-43f8-a962-230af65347ca
          - row: "7"
            relationship: CONTAINS
            include: "300"
            requirement: M
            arguments:
              Measurement: EV (122445, DCM, "Wall Thickness")
              ModType: EV (272518008, SCT, "Cardiac Cycle Point")
              ModValue: DT (416190007, SCT, "End-Diastolic")
              Units: DT (mm, UCUM, "mm")
            paragraph: para_e9b596ff-dcc8-4269-b14d-7821251910fe
          - row: "8"
            relationship: CONTAINS
            include: "300"
            requirement: M
            arguments:
              Measurement: EV (122445, DCM, "Wall Thickness")
              ModType: EV (272518008, SCT, "Cardiac Cycle Point")
              ModValue: DT (109070, DCM, "End-Systolic")
              Units: DT (mm, UCUM, "mm")
            paragraph: para_13515660-ff4c-423b-89cc-a045d73382d0
          - row: "9"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (122624, DCM, "Wall Thickness Ratio end-systolic to end-diastolic")
              Units: DT (%, UCUM, "%")
            paragraph: para_c52347ef-054a-47b2-ab0f-27d0271b593c
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: EV (60797005, SCT, "Cardiac Wall Motion")
            requirement: U
            values: DCID 3703
            paragraph: para_992a0193-7384-4ef0-936a-a86237b9002c
          - row: "11"
            relationship: CONTAINS
            type: CODE
            concept: EV (116676008, SCT, "Associated Morphology")
            requirement: U
            values: DCID 3704
            paragraph: para_6dc978b7-22f0-468d-9398-2c97604fc0cc
