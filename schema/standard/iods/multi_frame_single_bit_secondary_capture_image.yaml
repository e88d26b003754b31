# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame Single Bit Secondary Capture Image
table: A.8-2
section: A.8.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_4f29a247-96f0-4cee-8182-0182e0e01cbf
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d53f0839-0fab-45b3-8713-c2afd80d246a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5d1ed8da-4fa9-4f38-aadd-8518c5dd554d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d8270cf2-a59d-4d1d-94c8-be2b89771d34
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9ec6cc12-36e2-4430-b1f4-b91af7b515bf
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_eba6779c-5154-4ec7-a839-92c4e1f8dd49
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f156425d-11a9-4618-9b1f-d3f33dd4ed4e
  - module: general_equipment
    entity: Equipment
    usage: U
    paragraph: para_53365ce3-b3a1-4ff5-b740-3a1b03cc133c
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_395e6935-88f6-4c17-b84a-0b0b96c0d071
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_1f9fcad7-570f-4345-9002-263ed77be81a
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_9f122e0e-8c06-4925-b77a-27ffebb0d8cc
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_99b24b6c-e84c-4fa6-94d0-e3c7e150212f
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_477547e0-9c33-4268-ba3c-25ce572b497f
  - module: cine
    entity: Image
    usage: C
    required_if: FrameIncrementPointer in (tag(FrameTime), tag(FrameTimeVector))
    sentence: 7581c7e5b2bf
    paragraph: para_23ee0bef-cdc2-423f-b9b1-670ffe21c514
  - module: multi_frame
    entity: Image
    usage: M
    paragraph: para_e74e33af-0b86-48d9-b0ae-d0501858f7c2
  - module: frame_pointers
    entity: Image
    usage: U
    paragraph: para_c2bb6377-3b27-4fa6-a633-209124a38360
  - module: device
    entity: Image
    usage: U
    paragraph: para_1230f885-465a-42e3-9fe9-d8100e2715fb
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_2cc4991b-9b32-4897-a24b-0b6ada8c9502
  - module: sc_image
    entity: Image
    usage: U
    paragraph: para_8ad497ff-a8e0-4641-8a6f-3e7c566b8ec2
  - module: sc_multi_frame_image
    entity: Image
    usage: M
    paragraph: para_892b40ea-e74a-4c51-906e-2c10880f3d25
  - module: sc_multi_frame_vector
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    sentence: 12fac7fa6ded
    paragraph: para_d710d701-e8f3-4654-af98-e554adc3e178
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_1993ca3c-50cb-4f7e-9d45-e604a8f9b96b
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_d7deab79-6084-468c-b278-82043292b913
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_9d1f0425-ec15-46d3-82ef-81fa3994df16
