# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Time Point Type
extensible: true
group_version: "20221002"
uid: 1.2.840.10008.6.1.1002
codes:
  - (C1442488, UMLS, "Baseline")
  - (C3539075, UMLS, "Pretreatment")
  - (126074, DCM, "Posttreatment")
  - (126075, DCM, "Eligibility")
  - (C1699701, UMLS, "Unscheduled")
  - (C1708760, UMLS, "Nadir")
  - (262068006, SCT, "Pre-operative")
  - (262061000, SCT, "Post-operative")
  - (264908009, SCT, "Post-radiation")
  - (262502001, SCT, "Post-chemotherapy")
  - (314122007, SCT, "Maintenance therapy")
  - (25173007, SCT, "Recurrence of tumor")
