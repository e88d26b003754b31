# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Gas Content
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.139
codes:
  - (20565-8, LN, "Blood Carbon dioxide content")
  - (2026-3, LN, "Arterial Blood Carbon dioxide content")
  - (2027-1, LN, "Venous Blood Carbon dioxide content")
  - (122185, DCM, "Blood Oxygen content")
  - (19218-7, LN, "Arterial Oxygen content")
  - (19220-3, LN, "Venous Oxygen content")
  - (10232-7, LN, "Aortic Root Oxygen content")
  - (10245-9, LN, "Pulmonary Artery Main Oxygen content")
  - (10247-5, LN, "Pulmonary Wedge Oxygen content")
