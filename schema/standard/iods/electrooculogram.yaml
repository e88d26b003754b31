# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Electrooculogram
table: A.34.14-1
section: A.34.14.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5c70c020-240d-4ba6-9a4a-93061fafe916
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_6cad1372-c31b-40e2-ad32-bbe16157834c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6c9be4e3-2b7f-4166-b6e1-904462adf5cd
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_12fa534d-3515-4c69-871e-17682a3eab19
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_46961896-610d-4820-8fe3-5732d3cf2623
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_ff58bd1e-f132-43b5-8d80-57593cd208bd
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_663ce659-1015-41a7-b5e3-54ee2d73299b
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_8ddded18-6bae-4bba-96dc-fcf0e3caab30
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c341de33-f519-444e-9e95-2c7dd75519f1
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5934f3c2-0de1-474c-8130-a75545190dac
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_21924eab-7a21-41d1-9b8b-fadeac61154e
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_b7c0a0a5-8ff9-45e7-ab1d-bd024116b68a
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_598f4960-872f-4063-afc5-21b63ee6d209
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_33296a8f-0072-4a44-a472-22815b0ec0ce
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_ec2c2628-4baf-467a-a246-2ba6d7580a17
