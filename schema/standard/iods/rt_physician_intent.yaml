# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Physician Intent
table: A.86.1.2-1
section: A.86.1.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a8402c9f-3b59-42d8-9c82-bb07a909f941
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_b5ecab5a-30bf-4884-ae9f-d037e36a4a43
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_cd2174a6-ba89-493b-8ec1-90977fd5f0d4
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_da3d20d5-76ba-496a-a77b-692240bbdf4a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_64cceab2-1846-4da2-997c-208eb457ddfe
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_fc07a228-0ac7-4601-b0bb-638b20a09d6f
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_45b86b5a-31f9-4e21-bd28-2ed308343e44
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_9cd5dd00-fa67-4f9b-8aa0-dbe5feda9bd9
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c5910614-7945-4a7b-ba59-a543634ee229
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8e4d4cf4-75ff-4559-a4a2-6f010e9c8f1a
  - module: general_reference
    entity: RT Physician Intent
    usage: M
    paragraph: para_0d77eebe-c283-4a19-936d-34482b8e8c6d
  - module: rt_physician_intent
    entity: RT Physician Intent
    usage: M
    paragraph: para_a3029333-5a69-40fc-8dda-def669254a1c
  - module: rt_enhanced_prescription
    entity: RT Physician Intent
    usage: U
    paragraph: para_54aedaa5-66f0-413d-a279-0562a9487e05
  - module: rt_treatment_phase_intent
    entity: RT Physician Intent
    usage: C
    required_if: RTTreatmentPhaseIntentPresenceFlag == "YES"
    sentence: 6ff782489afc
    paragraph: para_fce1d66c-43d7-445d-8467-93ede4cf2476
  - module: sop_common
    entity: RT Physician Intent
    usage: M
    paragraph: para_aa24919f-be4b-497e-b3b5-4c8ae6c1724e
  - module: common_instance_reference
    entity: RT Physician Intent
    usage: M
    paragraph: para_564fe7f6-b23b-4f7a-8807-2226ff148a3b
  - module: radiotherapy_common_instance
    entity: RT Physician Intent
    usage: M
    paragraph: para_dfdd0910-59af-453c-9b6c-6d4a24882594
