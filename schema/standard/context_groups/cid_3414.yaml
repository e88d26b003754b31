# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Urgency
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.79
codes:
  - (103390000, SCT, "Elective Procedure")
  - (103391001, SCT, "Urgent Procedure")
  - (25876001, SCT, "Emergent Procedure")
  - (257950002, SCT, "Salvage Procedure")
