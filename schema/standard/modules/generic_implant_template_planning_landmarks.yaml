# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template Planning Landmarks
table: C.29.1.5-1
section: C.29.1.5
attributes:
  - keyword: PlanningLandmarkPointSequence
    type: 3
    items: 1-n
    attributes:
      - include: planning_landmark_point
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
      - keyword: PlanningLandmarkDescription
        type: 3
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: PlanningLandmarkLineSequence
    type: 3
    items: 1-n
    attributes:
      - include: planning_landmark_line
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
      - keyword: PlanningLandmarkDescription
        type: 3
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: PlanningLandmarkPlaneSequence
    type: 3
    items: 1-n
    attributes:
      - include: planning_landmark_plane
      - keyword: PlanningLandmarkID
        type: 1
        checks:
          - require: this == item_number()
            sentence: 6f3d32c8caf1
      - keyword: PlanningLandmarkDescription
        type: 3
      - keyword: PlanningLandmarkIdentificationCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
