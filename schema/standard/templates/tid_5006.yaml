# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Fetal Long Bones Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125003, DCM, "Fetal Long Bones")
    requirement: M
    paragraph: para_3854fc58-1c56-4a7d-8226-9efb27d25d83
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_924880ab-432e-407f-94ba-8929ee30dacc
      - row: "3"
        relationship: CONTAINS
        include: "5008"
        vm: 1-n
        requirement: M
        arguments:
          BiometryType: DCID 12006
          TargetSite: DCID 12021
        paragraph: para_9c40cf71-23d7-405d-b961-e9a3480f7981
