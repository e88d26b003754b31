# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Respiratory Waveform
table: A.34.9-1
section: A.34.9.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_ea83f2c3-8c47-4279-ab60-74ab523b2821
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_26298c01-600c-4dbd-ba7f-1fc92f36293d
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_8e1fd4b7-065b-4f74-a324-e2cfec31f478
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_02bebb14-b89f-49e1-88c9-ac79fba18723
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_67e3426d-9469-4e3b-85f2-89ff250c6ff9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8d163a21-f04b-4742-97aa-5fe802b0dca7
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ee7879bc-36bb-404b-906e-0cf59c2fcb01
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_8a4a81c2-e23e-4f41-9f0e-166cc0cee228
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_84b16c99-eeec-458c-9792-f94b40660004
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b8564d4a-e98c-45fe-aa02-3c157fbf67a7
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_629fe043-3ff9-4825-a7d9-664087c3e351
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_a0784a82-51e5-4cbe-9958-630bfc691c1f
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_585fc5e7-1a90-4cb2-8632-2393a2dedc78
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_de52b282-1326-4bb3-85c0-63f33fd6dbd8
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_6ee22be2-0d47-406b-85b4-f448d6b581d7
