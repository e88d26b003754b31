# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Primary Cause of Death
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.231
codes:
  - (25-1, NCDR, "Cardiac")
  - (25-2, NCDR, "Neurologic")
  - (25-3, NCDR, "Renal")
  - (25-4, NCDR, "Vascular")
  - (25-5, NCDR, "Infection")
  - (25-6, NCDR, "Pulmonary")
  - (25-7, NCDR, "Valvular")
  - (25-8, NCDR, "Other")
