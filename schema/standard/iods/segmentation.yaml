# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Segmentation
table: A.51-1
section: A.51.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_6687bc5c-0317-47b8-9332-cf47c1140ea5
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9ce09931-986b-4e88-b43a-ed01b383ca12
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d6e34c69-5f34-4074-b416-191bfddacb1d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_24344a5c-32da-4b65-8d02-b31e57d43171
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_167d1a11-1c4e-4a1b-835c-1dafd71c9d1e
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_69bd25af-7176-400d-a6c7-8e61eb9ed670
  - module: segmentation_series
    entity: Series
    usage: M
    paragraph: para_c5eb9609-49a6-4886-b499-95b1b99109dc
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_545537bb-a343-47e2-b2b5-a8ba8d242298
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: not group_present(derivation_image)
    otherwise: allowed
    sentence: 07a664e20ad9
    paragraph: para_737ce382-7dd6-4b66-bdb3-6863521ec17b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_aa5fcdf2-928f-4b27-b9ba-363316db9211
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_75fb6aef-fe86-424b-8b81-5365f2712cd6
  - module: general_acquisition
    entity: Acquisition
    usage: U
    paragraph: para_ebaa6a77-3955-40de-af16-e05c4731c187
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
    paragraph: para_59d3bafc-565f-458e-a886-037f118d9582
  - module: general_image
    entity: Image
    usage: M
    paragraph: para_cd8f2ea0-7bb8-4826-aada-a3212bbeee9d
  - module: general_reference
    entity: Image
    usage: U
    paragraph: para_955bdd4b-6459-483e-85c2-7793b57513e7
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
    paragraph: para_c90bda27-b562-4fce-a4f3-5c04ea21ef77
  - module: image_pixel
    entity: Image
    usage: M
    paragraph: para_e50f4b4f-58cd-4cca-b6d7-a36e358dd470
  - module: segmentation_image
    entity: Image
    usage: M
    paragraph: para_c7a4cb1c-7ccd-4230-ac88-81edbe76bdb3
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
    paragraph: para_056ca2d0-36e3-4ed5-b11e-7228e925bdf1
  - module: multi_frame_dimension
    entity: Image
    usage: M
    paragraph: para_5f15d1fe-052e-4c69-b3f4-efe7714fe5ee
  - module: specimen
    entity: Image
    usage: U
    paragraph: para_ddbfe10b-a6e3-4f87-9e7f-08cb30a3c004
  - module: common_instance_reference
    entity: Image
    usage: C
    required_if: group_present(derivation_image)
    sentence: 32bfcc08666c
    paragraph: para_9294d1cc-c81b-4a81-9524-36a22cdf238a
  - module: sop_common
    entity: Image
    usage: M
    paragraph: para_9238de34-6acd-4a48-b258-9a90f3847315
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
    paragraph: para_13ed0766-6818-4342-bf64-698e3c976023
groups_table: A.51-2
groups:
  - macro: pixel_measures
    usage: C
    required_if: not group_present(derivation_image) and not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") or fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
    paragraph: para_edf2f027-832b-4bbb-b1d9-3a0b61c50a47
  - macro: plane_position_patient
    usage: C
    required_if: not group_present(derivation_image) and not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") or fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
    paragraph: para_ec30dd1b-a5c6-41dd-a445-4423a8865a87
  - macro: plane_orientation_patient
    usage: C
    required_if: not group_present(derivation_image) and not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and ((has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")) or group_present(plane_position_patient) or group_present(plane_orientation_patient))) or fact(patient_coordinates))
    otherwise: (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") or fact(patient_coordinates)
    sentence: 8dd19d161f98
    origin: reading
    paragraph: para_46755a9c-db45-40ba-9cf0-b13114a7bbc2
  - macro: plane_position_slide
    usage: C
    required_if: not group_present(derivation_image) and (top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    otherwise: top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)
    sentence: 931c0ff1c2a1
    origin: reading
    paragraph: para_20e543a1-9c89-42ad-b619-c161f3322d35
  - macro: derivation_image
    usage: C
    required_if: not group_present(pixel_measures) or (not (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator == "SLIDE_CORNER") and ((absent(frame.PlanePositionSlideSequence) and absent(top.ImageOrientationSlide) and absent(top.TotalPixelMatrixRows) and absent(top.ContainerIdentifier) and (has_value(top.PositionReferenceIndicator) and top.PositionReferenceIndicator not in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L"))) or fact(patient_coordinates)) and not (group_present(plane_position_patient) and group_present(plane_orientation_patient))) or ((top.PositionReferenceIndicator == "SLIDE_CORNER" or fact(slide_coordinates)) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and not group_present(plane_position_slide))
    otherwise: allowed
    sentence: 82cee352cf60
    origin: reading
    paragraph: para_59530188-7dc9-4e95-a726-ec244a4ffb19
  - macro: frame_content
    usage: C
    side: per_frame
    required_if: (has_value(top.DimensionIndexSequence) and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")) or fact(frame_content_not_empty)
    otherwise: allowed
    sentence: 1740708c5f86
    origin: reading
    paragraph: para_901e8b81-50fe-4fee-b851-028ef2058a47
  - macro: segmentation
    usage: C
    required_if: absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL"
    otherwise: unknown
    sentence: 5a16033b71a3
    origin: reading
    paragraph: para_ec95e942-28e9-461b-8564-0a619598f9fb
