# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image
table: A.17.3-1
section: A.17.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_1267c045-e894-423e-86b9-b18b856e9bd5
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_795a6beb-f96a-4fb4-b856-a1c9bf48ab14
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d1f2fd8c-5350-4a7f-8f65-62111c0e2511
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_cfed7212-2242-4ba9-b3a9-1ccbf2736e46
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7580f80d-a894-4422-b27b-b1adde469d80
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_d27b87cf-78c2-4279-a3d2-d0db74d32465
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b51a74b0-ced0-4a03-b50b-1a9e5a801105
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_ec18e3e1-c39b-4678-9f35-8d31236ac89e
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_5d65de50-005f-42fd-b6e4-a0726c8aee9b
  - module: general_acquisition
    entity: Acquisition
    usage: M
    paragraph: para_537a671d-80f8-4f51-9a46-e1afad5397dd
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_755517cb-2ba7-4d2f-af3e-4c2f956af38f
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_25480c7a-a2ca-46b7-89cb-6f7d948f7c93
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_e396f047-b2a4-402e-86ff-7d13fd2427ac
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
    paragraph: para_3aa4de2f-9d84-49d7-823c-bd2ee391234d
  - module: cine
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 8d5616a7700a
    origin: reading
    paragraph: para_5e53e2dc-2e42-4b71-82eb-04d67f1d2a9d
  - module: multi_frame
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    otherwise: allowed
    sentence: 4fa663ebf046
    origin: reading
    paragraph: para_153d030e-0707-4f81-869f-7af17950d424
  - module: device
    entity: Image
    usage: U
    paragraph: para_9133f5dd-db3e-4681-bffe-5aa1f5e95652
  - module: rt_image
    entity: Image
    usage: M
    paragraph: para_0aca20d5-f893-47be-9a76-d567c2185373
  - module: modality_lut
    entity: Image
    usage: U
    paragraph: para_99927491-cd08-4a45-8438-eb8960738ce5
  - module: voi_lut
    entity: Image
    usage: U
    paragraph: para_929e8a1f-5ba6-4575-88e2-c30bc48a7cce
  - module: approval
    entity: Image
    usage: U
    paragraph: para_72b9229c-0857-4a89-a3eb-c66f124be418
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_b993c01d-3af9-4047-9e52-f7f751b63645
  - module: common_instance_reference
    entity: Image
    usage: U
    paragraph: para_b211e5ff-253f-485b-b534-2c5386c8a9ca
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_274fa1b4-c307-4087-9338-6c97b824cb5e
