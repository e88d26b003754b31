# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Indications for Pharmacological Stress Test
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.760
codes:
  - (63467002, SCT, "Left bundle branch block")
  - (441509002, SCT, "Patient has pacemaker")
  - (29426003, SCT, "Paralytic syndrome")
  - (20262006, SCT, "Ataxia or incoordination")
  - (400047006, SCT, "Peripheral vascular disease")
  - (19829001, SCT, "Pulmonary disease")
  - (22325002, SCT, "Gait problem")
  - (274662006, SCT, "Transient limb paralysis")
  - (13791008, SCT, "Asthenia (debility)")
  - (238108007, SCT, "Cachexia")
  - (46866001, SCT, "Fracture of lower limb")
  - (26947005, SCT, "Open wound of lower limb")
  - (161622006, SCT, "Lower limb amputation")
  - (103321005, SCT, "Request by Physician")
  - (105501005, SCT, "Dependence on enabling machine or device")
  - (428752002, SCT, "Recent Myocardial infarction")
  - (429733000, SCT, "Cannot reach target heart rate")
  - (122764, DCM, "Patient weight exceeds equipment limit")
