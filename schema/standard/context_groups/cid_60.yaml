# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Adverse Event
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.1250
includes:
  - "10043"
codes:
  - (16932000, SCT, "Nausea and vomiting")
  - (271801002, SCT, "Taste sense altered")
  - (415690000, SCT, "Sweating")
  - (49727002, SCT, "Cough")
  - (418363000, SCT, "Itching")
  - (28926001, SCT, "Drug Rash")
  - (724232004, SCT, "Sensation of being warm (finding)")
  - (398979000, SCT, "Pallor (Pale Complexion)")
  - (68235000, SCT, "Nasal Congestion")
  - (25064002, SCT, "Headache")
  - (403618004, SCT, "Drug induced Flushing")
  - (278528006, SCT, "Facial Swelling")
  - (473188002, SCT, "Drug Induced Dizziness")
  - (274640006, SCT, "Chills and fever")
  - (48694002, SCT, "Anxiety")
  - (26079004, SCT, "Shaking")
  - (74615001, SCT, "Tachycardia-bradycardia")
  - (4386001, SCT, "Bronchospasm")
  - (38341003, SCT, "Hypertension")
  - (51599000, SCT, "Laryngeal edema")
  - (402603005, SCT, "Diffuse inflammatory erythema")
  - (234171009, SCT, "Drug-induced hypotension")
  - (267036007, SCT, "Dyspnea")
  - (84757009, SCT, "Epileptic convulsions")
  - (45007003, SCT, "Hypotension")
  - (298336006, SCT, "No motor response to command")
  - (698247007, SCT, "Cardiac Arrhythmia")
  - (410430005, SCT, "Cardiorespiratory arrest")
  - (95384003, SCT, "Injection Site Extravasation")
  - (110515, DCM, "Patient condition prevented continuing")
