# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Video Endoscopic Image
table: A.32.5-1
section: A.32.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_7a8bb443-2287-4dda-be1a-ab4b91172702
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_4ac7572f-d274-4a60-96fb-54846c038338
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5b21c09b-498e-4ff3-949e-7faed3aead36
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_108d8c6b-7b34-4cbc-ace7-df05c8f714dc
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_bc5b96f8-546b-4c08-973a-9492046db5aa
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_019478ad-d2b0-4b8c-9d13-6095163bba3c
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_df7b45c7-a005-4d60-b908-56ecced3acea
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_2aa48383-299c-42ca-9d01-b413e5b73458
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_e5785a6b-9850-4486-99f0-1e7092901fb7
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_959a1460-25c2-4985-8849-63c2d0937e61
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_7836e08d-69da-4283-9c43-8977e8e79366
  - module: cine
    entity: Image
    usage: M
    paragraph: para_92de9b71-c407-4e41-a80d-25d8103a321f
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_fb645803-09b5-458b-80ee-8c268743d356
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_460f3adc-8ec9-4e70-b8c8-172eb19354cb
  - module: acquisition_context
    entity: Image
    usage: M
    paragraph: para_d38cfc73-89c0-4b6a-af2a-b38cd0421f80
  - module: device
    entity: Image
    usage: U
    paragraph: para_ee49b999-a877-495a-9bdc-d697f119d6e5
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
    paragraph: para_3ca143ea-5fed-41c8-9b51-9e61c09bb4a2
  - module: vl_image
    entity: Image
    usage: M
    paragraph: para_78a8f655-0501-4a6e-a488-c220ed091d53
  - module: icc_profile
    entity: Image
    usage: U
    paragraph: para_d28f501b-0225-43f5-ad8e-a34594d6b797
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_64a97c37-0190-4507-9b17-ad8412dc6682
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_2b3630ad-b139-495e-8e55-af456a255593
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_df055dad-fa78-4bfc-acd4-c930dccea436
