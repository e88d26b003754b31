# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiovascular Surgery
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.222
codes:
  - (415070008, SCT, "Percutaneous coronary intervention")
  - (232717009, SCT, "Coronary artery bypass graft")
  - (73544002, SCT, "Operation on heart valve")
  - (233159005, SCT, "Ablation operation for arrhythmia")
  - (307280005, SCT, "Implantation of cardiac pacemaker")
  - (233170003, SCT, "Implantation of automatic cardiac defibrillator")
  - (771453009, SCT, "Abdominal aortic aneurysm stenting")
  - (32413006, SCT, "Heart transplant")
  - (428613004, SCT, "Correction of congenital cardiovascular deformity")
