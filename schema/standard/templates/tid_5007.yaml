# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Cranium Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125004, DCM, "Fetal Cranium")
    requirement: M
    paragraph: para_b3f1769f-7194-42ca-bcc6-8f40357b073b
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_e9f46960-78f8-4ae8-a24f-32449cb24c11
      - row: "3"
        relationship: CONTAINS
        include: "5008"
        vm: 1-n
        requirement: M
        arguments:
          BiometryType: DCID 12007
          TargetSite: DCID 12022
        paragraph: para_f5e5f582-b573-4e13-be1b-b9eb8fac8896
