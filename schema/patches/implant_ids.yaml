version: 1
kind: correction
title: Let the ids of implant components and landmarks go on from one sequence to the next
evidence: >-
  Each of these rows has its id count up from 1, and also be unique in the instance, which holds
  several such sequences. Both cannot hold if each sequence starts again, so rules check the count.
changes:
  - table: implant_assembly_template
    within: [ComponentTypesSequence, ComponentSequence]
    keyword: ComponentID
    old: &by_item {checks: [{require: this == item_number()}]}
    new: {checks: []}
  - table: generic_implant_template_planning_landmarks
    within: PlanningLandmarkLineSequence
    keyword: PlanningLandmarkID
    old: *by_item
    new: {checks: []}
  - table: generic_implant_template_planning_landmarks
    within: PlanningLandmarkPlaneSequence
    keyword: PlanningLandmarkID
    old: *by_item
    new: {checks: []}
