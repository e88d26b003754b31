# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy General Workitem Definition
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.931
codes:
  - (121701, DCM, "RT Patient Setup")
  - (121722, DCM, "RT Patient Position Adjustment")
  - (121723, DCM, "RT Patient Position In-treatment-session Review")
  - (121724, DCM, "RT Treatment Simulation with Internal Verification")
  - (121725, DCM, "RT Treatment Simulation with External Verification")
  - (121726, DCM, "RT Treatment with Internal Verification")
  - (121727, DCM, "RT Treatment with External Verification")
  - (121728, DCM, "RT Treatment QA with Internal Verification")
  - (121729, DCM, "RT Treatment QA with External Verification")
  - (121730, DCM, "RT Machine QA")
  - (121731, DCM, "RT Treatment QA by RT Plan Dose Check")
  - (121732, DCM, "RT Treatment QA by RT Plan Difference Check")
  - (121733, DCM, "RT Treatment QA by RT Ion Plan Dose Check")
  - (121734, DCM, "RT Treatment QA by RT Ion Plan Difference Check")
  - (121735, DCM, "RT Brachy Treatment")
  - (121736, DCM, "RT Image-Guided Patient Positioning and Treatment Delivery")
  - (130444, DCM, "RT Treatment with Ad Hoc Planning")
