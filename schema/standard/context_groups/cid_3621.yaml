# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fractional Flow Reserve
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.171
codes:
  - (371842003, SCT, "Fractional flow reserve")
  - (371835003, SCT, "Fractional Flow Reserve using intracoronary bolus")
  - (371841005, SCT, "Fractional Flow Reserve using intravenous infusion")
