# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Frame-to-Frame Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_72b1bea8-35a9-4921-a45e-88008a198c46
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122499, DCM, "Frame to Frame Analysis")
        paragraph: para_48e2275d-3b21-4b09-976a-502cf56bb3bc
      - row: "3"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121112, DCM, "Source of Measurement")
        vm: 1-2
        requirement: M
        paragraph: para_216ff3bc-14b8-4938-9224-1a0e69534dab
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (122429, DCM, "Volume Method")
        requirement: M
        values: DCID 3453
        paragraph: para_2d29e47c-245c-42a0-84b2-45ead0f4bac3
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: DCID 3471
          TargetSite: DCID 3462
          Units: DT (ml, UCUM, "ml")
        paragraph: para_92b6f10d-bc82-428e-969d-7114cc46f8a0
      - row: "6"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (122445, DCM, "Wall Thickness")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_254e339e-f158-4619-a283-fdd48439beb4
      - row: "7"
        relationship: CONTAINS
        type: IMAGE
        vm: 1-n
        requirement: U
        paragraph: para_a8e1fe42-6d35-4460-a661-2d532e296a72
