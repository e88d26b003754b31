# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Biometry Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125002, DCM, "Fetal Biometry")
    requirement: M
    paragraph: para_b5812712-8a8b-4e50-a7aa-6bf5c859213f
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_714d64b2-566f-4e49-bcbe-ac0c07aca84f
      - row: "3"
        relationship: CONTAINS
        include: "5008"
        vm: 1-n
        requirement: M
        arguments:
          BiometryType: DCID 12005
          TargetSite: DCID 12020
        paragraph: para_c94b026b-abab-49dc-8236-e43a40175408
