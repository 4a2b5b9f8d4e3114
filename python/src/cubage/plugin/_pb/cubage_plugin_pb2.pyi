from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Axle(_message.Message):
    __slots__ = ["empty", "max", "min_share"]
    EMPTY_FIELD_NUMBER: _ClassVar[int]
    MAX_FIELD_NUMBER: _ClassVar[int]
    MIN_SHARE_FIELD_NUMBER: _ClassVar[int]
    empty: int
    max: int
    min_share: Ratio
    def __init__(self, empty: _Optional[int] = ..., max: _Optional[int] = ..., min_share: _Optional[_Union[Ratio, _Mapping]] = ...) -> None: ...

class Axles(_message.Message):
    __slots__ = ["drive", "fifth_wheel", "front", "front_x", "rear", "rear_x", "steer", "wheelbase"]
    DRIVE_FIELD_NUMBER: _ClassVar[int]
    FIFTH_WHEEL_FIELD_NUMBER: _ClassVar[int]
    FRONT_FIELD_NUMBER: _ClassVar[int]
    FRONT_X_FIELD_NUMBER: _ClassVar[int]
    REAR_FIELD_NUMBER: _ClassVar[int]
    REAR_X_FIELD_NUMBER: _ClassVar[int]
    STEER_FIELD_NUMBER: _ClassVar[int]
    WHEELBASE_FIELD_NUMBER: _ClassVar[int]
    drive: Axle
    fifth_wheel: int
    front: Axle
    front_x: int
    rear: Axle
    rear_x: int
    steer: Axle
    wheelbase: int
    def __init__(self, front_x: _Optional[int] = ..., rear_x: _Optional[int] = ..., wheelbase: _Optional[int] = ..., fifth_wheel: _Optional[int] = ..., front: _Optional[_Union[Axle, _Mapping]] = ..., rear: _Optional[_Union[Axle, _Mapping]] = ..., steer: _Optional[_Union[Axle, _Mapping]] = ..., drive: _Optional[_Union[Axle, _Mapping]] = ...) -> None: ...

class Baseline(_message.Message):
    __slots__ = ["construction", "name"]
    CONSTRUCTION_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    construction: str
    name: str
    def __init__(self, name: _Optional[str] = ..., construction: _Optional[str] = ...) -> None: ...

class Cancel(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class Check(_message.Message):
    __slots__ = ["left", "name", "right", "unit"]
    class Unit(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
        __slots__ = []
    LEFT_FIELD_NUMBER: _ClassVar[int]
    LENGTH: Check.Unit
    NAME_FIELD_NUMBER: _ClassVar[int]
    NUMBER: Check.Unit
    OBJECTIVE: Check.Unit
    RIGHT_FIELD_NUMBER: _ClassVar[int]
    UNIT_FIELD_NUMBER: _ClassVar[int]
    VOLUME: Check.Unit
    left: str
    name: str
    right: str
    unit: Check.Unit
    def __init__(self, name: _Optional[str] = ..., left: _Optional[str] = ..., right: _Optional[str] = ..., unit: _Optional[_Union[Check.Unit, str]] = ...) -> None: ...

class Containers(_message.Message):
    __slots__ = ["cost", "equipment", "max_weight", "size", "stock"]
    COST_FIELD_NUMBER: _ClassVar[int]
    EQUIPMENT_FIELD_NUMBER: _ClassVar[int]
    MAX_WEIGHT_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    STOCK_FIELD_NUMBER: _ClassVar[int]
    cost: _containers.RepeatedScalarFieldContainer[int]
    equipment: _containers.RepeatedCompositeFieldContainer[Equipment]
    max_weight: _containers.RepeatedScalarFieldContainer[int]
    size: _containers.RepeatedScalarFieldContainer[int]
    stock: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, size: _Optional[_Iterable[int]] = ..., max_weight: _Optional[_Iterable[int]] = ..., cost: _Optional[_Iterable[int]] = ..., stock: _Optional[_Iterable[int]] = ..., equipment: _Optional[_Iterable[_Union[Equipment, _Mapping]]] = ...) -> None: ...

class DescribeRequest(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class Description(_message.Message):
    __slots__ = ["algorithms"]
    ALGORITHMS_FIELD_NUMBER: _ClassVar[int]
    algorithms: _containers.RepeatedCompositeFieldContainer[Info]
    def __init__(self, algorithms: _Optional[_Iterable[_Union[Info, _Mapping]]] = ...) -> None: ...

class Done(_message.Message):
    __slots__ = ["error"]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    error: Error
    def __init__(self, error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class Equipment(_message.Message):
    __slots__ = ["axles", "balance", "door_height", "door_width", "max_fill", "obstacles", "rates", "tare"]
    AXLES_FIELD_NUMBER: _ClassVar[int]
    BALANCE_FIELD_NUMBER: _ClassVar[int]
    DOOR_HEIGHT_FIELD_NUMBER: _ClassVar[int]
    DOOR_WIDTH_FIELD_NUMBER: _ClassVar[int]
    MAX_FILL_FIELD_NUMBER: _ClassVar[int]
    OBSTACLES_FIELD_NUMBER: _ClassVar[int]
    RATES_FIELD_NUMBER: _ClassVar[int]
    TARE_FIELD_NUMBER: _ClassVar[int]
    axles: Axles
    balance: _containers.RepeatedCompositeFieldContainer[Ratio]
    door_height: int
    door_width: int
    max_fill: Ratio
    obstacles: _containers.RepeatedCompositeFieldContainer[Obstacle]
    rates: _containers.RepeatedScalarFieldContainer[int]
    tare: int
    def __init__(self, door_width: _Optional[int] = ..., door_height: _Optional[int] = ..., tare: _Optional[int] = ..., balance: _Optional[_Iterable[_Union[Ratio, _Mapping]]] = ..., axles: _Optional[_Union[Axles, _Mapping]] = ..., obstacles: _Optional[_Iterable[_Union[Obstacle, _Mapping]]] = ..., max_fill: _Optional[_Union[Ratio, _Mapping]] = ..., rates: _Optional[_Iterable[int]] = ...) -> None: ...

class Error(_message.Message):
    __slots__ = ["kind", "message"]
    class Kind(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
        __slots__ = []
    CANCELLED: Error.Kind
    CRASHED: Error.Kind
    DEADLINE_EXCEEDED: Error.Kind
    FAILED: Error.Kind
    INVALID_LP: Error.Kind
    KIND_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    NOT_APPLICABLE: Error.Kind
    kind: Error.Kind
    message: str
    def __init__(self, kind: _Optional[_Union[Error.Kind, str]] = ..., message: _Optional[str] = ...) -> None: ...

class Fixed(_message.Message):
    __slots__ = ["loaded", "plan"]
    LOADED_FIELD_NUMBER: _ClassVar[int]
    PLAN_FIELD_NUMBER: _ClassVar[int]
    loaded: _containers.RepeatedScalarFieldContainer[bool]
    plan: Plan
    def __init__(self, plan: _Optional[_Union[Plan, _Mapping]] = ..., loaded: _Optional[_Iterable[bool]] = ...) -> None: ...

class Guarantee(_message.Message):
    __slots__ = ["additive", "conditions", "objective", "ratio"]
    ADDITIVE_FIELD_NUMBER: _ClassVar[int]
    CONDITIONS_FIELD_NUMBER: _ClassVar[int]
    OBJECTIVE_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    additive: str
    conditions: str
    objective: str
    ratio: float
    def __init__(self, objective: _Optional[str] = ..., ratio: _Optional[float] = ..., additive: _Optional[str] = ..., conditions: _Optional[str] = ...) -> None: ...

class HostMessage(_message.Message):
    __slots__ = ["cancel", "lp", "request"]
    CANCEL_FIELD_NUMBER: _ClassVar[int]
    LP_FIELD_NUMBER: _ClassVar[int]
    REQUEST_FIELD_NUMBER: _ClassVar[int]
    cancel: Cancel
    lp: LPReply
    request: Request
    def __init__(self, request: _Optional[_Union[Request, _Mapping]] = ..., cancel: _Optional[_Union[Cancel, _Mapping]] = ..., lp: _Optional[_Union[LPReply, _Mapping]] = ...) -> None: ...

class Info(_message.Message):
    __slots__ = ["caveat", "guarantees", "name", "objectives", "params", "role", "rotation", "rules", "summary", "uses_lp"]
    CAVEAT_FIELD_NUMBER: _ClassVar[int]
    GUARANTEES_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    OBJECTIVES_FIELD_NUMBER: _ClassVar[int]
    PARAMS_FIELD_NUMBER: _ClassVar[int]
    ROLE_FIELD_NUMBER: _ClassVar[int]
    ROTATION_FIELD_NUMBER: _ClassVar[int]
    RULES_FIELD_NUMBER: _ClassVar[int]
    SUMMARY_FIELD_NUMBER: _ClassVar[int]
    USES_LP_FIELD_NUMBER: _ClassVar[int]
    caveat: str
    guarantees: _containers.RepeatedCompositeFieldContainer[Guarantee]
    name: str
    objectives: _containers.RepeatedScalarFieldContainer[str]
    params: _containers.RepeatedCompositeFieldContainer[Param]
    role: str
    rotation: bool
    rules: _containers.RepeatedScalarFieldContainer[str]
    summary: str
    uses_lp: bool
    def __init__(self, name: _Optional[str] = ..., summary: _Optional[str] = ..., objectives: _Optional[_Iterable[str]] = ..., rotation: bool = ..., rules: _Optional[_Iterable[str]] = ..., uses_lp: bool = ..., params: _Optional[_Iterable[_Union[Param, _Mapping]]] = ..., guarantees: _Optional[_Iterable[_Union[Guarantee, _Mapping]]] = ..., caveat: _Optional[str] = ..., role: _Optional[str] = ...) -> None: ...

class Instance(_message.Message):
    __slots__ = ["apart", "containers", "fixed", "items", "max_aspect", "max_length_and_girth", "max_side_sum", "min_support", "objective", "prefer", "reach", "stable", "valued", "whole_groups"]
    APART_FIELD_NUMBER: _ClassVar[int]
    CONTAINERS_FIELD_NUMBER: _ClassVar[int]
    FIXED_FIELD_NUMBER: _ClassVar[int]
    ITEMS_FIELD_NUMBER: _ClassVar[int]
    MAX_ASPECT_FIELD_NUMBER: _ClassVar[int]
    MAX_LENGTH_AND_GIRTH_FIELD_NUMBER: _ClassVar[int]
    MAX_SIDE_SUM_FIELD_NUMBER: _ClassVar[int]
    MIN_SUPPORT_FIELD_NUMBER: _ClassVar[int]
    OBJECTIVE_FIELD_NUMBER: _ClassVar[int]
    PREFER_FIELD_NUMBER: _ClassVar[int]
    REACH_FIELD_NUMBER: _ClassVar[int]
    STABLE_FIELD_NUMBER: _ClassVar[int]
    VALUED_FIELD_NUMBER: _ClassVar[int]
    WHOLE_GROUPS_FIELD_NUMBER: _ClassVar[int]
    apart: _containers.RepeatedScalarFieldContainer[int]
    containers: Containers
    fixed: Fixed
    items: Items
    max_aspect: Ratio
    max_length_and_girth: int
    max_side_sum: int
    min_support: Ratio
    objective: str
    prefer: _containers.RepeatedScalarFieldContainer[str]
    reach: int
    stable: bool
    valued: bool
    whole_groups: bool
    def __init__(self, objective: _Optional[str] = ..., containers: _Optional[_Union[Containers, _Mapping]] = ..., items: _Optional[_Union[Items, _Mapping]] = ..., valued: bool = ..., min_support: _Optional[_Union[Ratio, _Mapping]] = ..., max_aspect: _Optional[_Union[Ratio, _Mapping]] = ..., stable: bool = ..., reach: _Optional[int] = ..., prefer: _Optional[_Iterable[str]] = ..., whole_groups: bool = ..., apart: _Optional[_Iterable[int]] = ..., max_side_sum: _Optional[int] = ..., max_length_and_girth: _Optional[int] = ..., fixed: _Optional[_Union[Fixed, _Mapping]] = ...) -> None: ...

class Items(_message.Message):
    __slots__ = ["apart_class", "fillers", "floor_only", "fragility", "group", "max_layers", "max_load", "max_per_container", "orientations", "quantity", "required", "size", "stop", "unstackable", "upright_height", "value", "weight"]
    APART_CLASS_FIELD_NUMBER: _ClassVar[int]
    FILLERS_FIELD_NUMBER: _ClassVar[int]
    FLOOR_ONLY_FIELD_NUMBER: _ClassVar[int]
    FRAGILITY_FIELD_NUMBER: _ClassVar[int]
    GROUP_FIELD_NUMBER: _ClassVar[int]
    MAX_LAYERS_FIELD_NUMBER: _ClassVar[int]
    MAX_LOAD_FIELD_NUMBER: _ClassVar[int]
    MAX_PER_CONTAINER_FIELD_NUMBER: _ClassVar[int]
    ORIENTATIONS_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    STOP_FIELD_NUMBER: _ClassVar[int]
    UNSTACKABLE_FIELD_NUMBER: _ClassVar[int]
    UPRIGHT_HEIGHT_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_FIELD_NUMBER: _ClassVar[int]
    apart_class: _containers.RepeatedScalarFieldContainer[int]
    fillers: _containers.RepeatedScalarFieldContainer[int]
    floor_only: _containers.RepeatedScalarFieldContainer[bool]
    fragility: _containers.RepeatedScalarFieldContainer[int]
    group: _containers.RepeatedScalarFieldContainer[int]
    max_layers: _containers.RepeatedScalarFieldContainer[int]
    max_load: _containers.RepeatedScalarFieldContainer[int]
    max_per_container: _containers.RepeatedScalarFieldContainer[int]
    orientations: _containers.RepeatedScalarFieldContainer[int]
    quantity: _containers.RepeatedScalarFieldContainer[int]
    required: _containers.RepeatedScalarFieldContainer[int]
    size: _containers.RepeatedScalarFieldContainer[int]
    stop: _containers.RepeatedScalarFieldContainer[int]
    unstackable: _containers.RepeatedScalarFieldContainer[bool]
    upright_height: _containers.RepeatedScalarFieldContainer[int]
    value: _containers.RepeatedScalarFieldContainer[int]
    weight: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, size: _Optional[_Iterable[int]] = ..., quantity: _Optional[_Iterable[int]] = ..., weight: _Optional[_Iterable[int]] = ..., value: _Optional[_Iterable[int]] = ..., max_load: _Optional[_Iterable[int]] = ..., stop: _Optional[_Iterable[int]] = ..., orientations: _Optional[_Iterable[int]] = ..., unstackable: _Optional[_Iterable[bool]] = ..., floor_only: _Optional[_Iterable[bool]] = ..., fragility: _Optional[_Iterable[int]] = ..., max_layers: _Optional[_Iterable[int]] = ..., upright_height: _Optional[_Iterable[int]] = ..., group: _Optional[_Iterable[int]] = ..., apart_class: _Optional[_Iterable[int]] = ..., max_per_container: _Optional[_Iterable[int]] = ..., fillers: _Optional[_Iterable[int]] = ..., required: _Optional[_Iterable[int]] = ...) -> None: ...

class LPBounds(_message.Message):
    __slots__ = ["index", "lower", "upper"]
    INDEX_FIELD_NUMBER: _ClassVar[int]
    LOWER_FIELD_NUMBER: _ClassVar[int]
    UPPER_FIELD_NUMBER: _ClassVar[int]
    index: _containers.RepeatedScalarFieldContainer[int]
    lower: _containers.RepeatedScalarFieldContainer[float]
    upper: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, index: _Optional[_Iterable[int]] = ..., lower: _Optional[_Iterable[float]] = ..., upper: _Optional[_Iterable[float]] = ...) -> None: ...

class LPCall(_message.Message):
    __slots__ = ["cancel", "close", "model", "solve"]
    CANCEL_FIELD_NUMBER: _ClassVar[int]
    CLOSE_FIELD_NUMBER: _ClassVar[int]
    MODEL_FIELD_NUMBER: _ClassVar[int]
    SOLVE_FIELD_NUMBER: _ClassVar[int]
    cancel: Cancel
    close: LPClose
    model: int
    solve: LPSolve
    def __init__(self, model: _Optional[int] = ..., solve: _Optional[_Union[LPSolve, _Mapping]] = ..., cancel: _Optional[_Union[Cancel, _Mapping]] = ..., close: _Optional[_Union[LPClose, _Mapping]] = ...) -> None: ...

class LPClose(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class LPColumns(_message.Message):
    __slots__ = ["cost", "entries", "lower", "row", "upper", "value"]
    COST_FIELD_NUMBER: _ClassVar[int]
    ENTRIES_FIELD_NUMBER: _ClassVar[int]
    LOWER_FIELD_NUMBER: _ClassVar[int]
    ROW_FIELD_NUMBER: _ClassVar[int]
    UPPER_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    cost: _containers.RepeatedScalarFieldContainer[float]
    entries: _containers.RepeatedScalarFieldContainer[int]
    lower: _containers.RepeatedScalarFieldContainer[float]
    row: _containers.RepeatedScalarFieldContainer[int]
    upper: _containers.RepeatedScalarFieldContainer[float]
    value: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, cost: _Optional[_Iterable[float]] = ..., lower: _Optional[_Iterable[float]] = ..., upper: _Optional[_Iterable[float]] = ..., entries: _Optional[_Iterable[int]] = ..., row: _Optional[_Iterable[int]] = ..., value: _Optional[_Iterable[float]] = ...) -> None: ...

class LPOpen(_message.Message):
    __slots__ = ["maximize", "row_lower", "row_upper"]
    MAXIMIZE_FIELD_NUMBER: _ClassVar[int]
    ROW_LOWER_FIELD_NUMBER: _ClassVar[int]
    ROW_UPPER_FIELD_NUMBER: _ClassVar[int]
    maximize: bool
    row_lower: _containers.RepeatedScalarFieldContainer[float]
    row_upper: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, maximize: bool = ..., row_lower: _Optional[_Iterable[float]] = ..., row_upper: _Optional[_Iterable[float]] = ...) -> None: ...

class LPReply(_message.Message):
    __slots__ = ["duals", "error", "iterations", "model", "objective", "status", "values"]
    class Status(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
        __slots__ = []
    DUALS_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    INFEASIBLE: LPReply.Status
    ITERATIONS_FIELD_NUMBER: _ClassVar[int]
    MODEL_FIELD_NUMBER: _ClassVar[int]
    OBJECTIVE_FIELD_NUMBER: _ClassVar[int]
    OPTIMAL: LPReply.Status
    STATUS_FIELD_NUMBER: _ClassVar[int]
    UNBOUNDED: LPReply.Status
    UNKNOWN: LPReply.Status
    VALUES_FIELD_NUMBER: _ClassVar[int]
    duals: _containers.RepeatedScalarFieldContainer[float]
    error: Error
    iterations: int
    model: int
    objective: float
    status: LPReply.Status
    values: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, model: _Optional[int] = ..., error: _Optional[_Union[Error, _Mapping]] = ..., status: _Optional[_Union[LPReply.Status, str]] = ..., objective: _Optional[float] = ..., values: _Optional[_Iterable[float]] = ..., duals: _Optional[_Iterable[float]] = ..., iterations: _Optional[int] = ...) -> None: ...

class LPSolve(_message.Message):
    __slots__ = ["column_bounds", "columns", "open", "row_bounds"]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    COLUMN_BOUNDS_FIELD_NUMBER: _ClassVar[int]
    OPEN_FIELD_NUMBER: _ClassVar[int]
    ROW_BOUNDS_FIELD_NUMBER: _ClassVar[int]
    column_bounds: LPBounds
    columns: LPColumns
    open: LPOpen
    row_bounds: LPBounds
    def __init__(self, open: _Optional[_Union[LPOpen, _Mapping]] = ..., columns: _Optional[_Union[LPColumns, _Mapping]] = ..., column_bounds: _Optional[_Union[LPBounds, _Mapping]] = ..., row_bounds: _Optional[_Union[LPBounds, _Mapping]] = ...) -> None: ...

class Obstacle(_message.Message):
    __slots__ = ["position", "size", "stackable"]
    POSITION_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    STACKABLE_FIELD_NUMBER: _ClassVar[int]
    position: _containers.RepeatedScalarFieldContainer[int]
    size: _containers.RepeatedScalarFieldContainer[int]
    stackable: bool
    def __init__(self, position: _Optional[_Iterable[int]] = ..., size: _Optional[_Iterable[int]] = ..., stackable: bool = ...) -> None: ...

class Param(_message.Message):
    __slots__ = ["choices", "default", "doc", "max", "min", "name", "type"]
    CHOICES_FIELD_NUMBER: _ClassVar[int]
    DEFAULT_FIELD_NUMBER: _ClassVar[int]
    DOC_FIELD_NUMBER: _ClassVar[int]
    MAX_FIELD_NUMBER: _ClassVar[int]
    MIN_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    TYPE_FIELD_NUMBER: _ClassVar[int]
    choices: _containers.RepeatedScalarFieldContainer[str]
    default: str
    doc: str
    max: float
    min: float
    name: str
    type: str
    def __init__(self, name: _Optional[str] = ..., type: _Optional[str] = ..., doc: _Optional[str] = ..., default: _Optional[str] = ..., min: _Optional[float] = ..., max: _Optional[float] = ..., choices: _Optional[_Iterable[str]] = ...) -> None: ...

class Plan(_message.Message):
    __slots__ = ["box_item", "box_position", "box_size", "load_boxes", "load_container", "load_size"]
    BOX_ITEM_FIELD_NUMBER: _ClassVar[int]
    BOX_POSITION_FIELD_NUMBER: _ClassVar[int]
    BOX_SIZE_FIELD_NUMBER: _ClassVar[int]
    LOAD_BOXES_FIELD_NUMBER: _ClassVar[int]
    LOAD_CONTAINER_FIELD_NUMBER: _ClassVar[int]
    LOAD_SIZE_FIELD_NUMBER: _ClassVar[int]
    box_item: _containers.RepeatedScalarFieldContainer[int]
    box_position: _containers.RepeatedScalarFieldContainer[int]
    box_size: _containers.RepeatedScalarFieldContainer[int]
    load_boxes: _containers.RepeatedScalarFieldContainer[int]
    load_container: _containers.RepeatedScalarFieldContainer[int]
    load_size: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, load_container: _Optional[_Iterable[int]] = ..., load_boxes: _Optional[_Iterable[int]] = ..., load_size: _Optional[_Iterable[int]] = ..., box_item: _Optional[_Iterable[int]] = ..., box_position: _Optional[_Iterable[int]] = ..., box_size: _Optional[_Iterable[int]] = ...) -> None: ...

class PluginMessage(_message.Message):
    __slots__ = ["done", "lp", "update"]
    DONE_FIELD_NUMBER: _ClassVar[int]
    LP_FIELD_NUMBER: _ClassVar[int]
    UPDATE_FIELD_NUMBER: _ClassVar[int]
    done: Done
    lp: LPCall
    update: Update
    def __init__(self, update: _Optional[_Union[Update, _Mapping]] = ..., done: _Optional[_Union[Done, _Mapping]] = ..., lp: _Optional[_Union[LPCall, _Mapping]] = ...) -> None: ...

class Ratio(_message.Message):
    __slots__ = ["den", "num"]
    DEN_FIELD_NUMBER: _ClassVar[int]
    NUM_FIELD_NUMBER: _ClassVar[int]
    den: int
    num: int
    def __init__(self, num: _Optional[int] = ..., den: _Optional[int] = ...) -> None: ...

class Request(_message.Message):
    __slots__ = ["algorithm", "bound", "deadline_unix_nanos", "effort", "incumbent", "instance", "lp_backend", "params", "seed", "threads"]
    class ParamsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    ALGORITHM_FIELD_NUMBER: _ClassVar[int]
    BOUND_FIELD_NUMBER: _ClassVar[int]
    DEADLINE_UNIX_NANOS_FIELD_NUMBER: _ClassVar[int]
    EFFORT_FIELD_NUMBER: _ClassVar[int]
    INCUMBENT_FIELD_NUMBER: _ClassVar[int]
    INSTANCE_FIELD_NUMBER: _ClassVar[int]
    LP_BACKEND_FIELD_NUMBER: _ClassVar[int]
    PARAMS_FIELD_NUMBER: _ClassVar[int]
    SEED_FIELD_NUMBER: _ClassVar[int]
    THREADS_FIELD_NUMBER: _ClassVar[int]
    algorithm: str
    bound: str
    deadline_unix_nanos: int
    effort: int
    incumbent: Plan
    instance: Instance
    lp_backend: str
    params: _containers.ScalarMap[str, str]
    seed: int
    threads: int
    def __init__(self, algorithm: _Optional[str] = ..., instance: _Optional[_Union[Instance, _Mapping]] = ..., params: _Optional[_Mapping[str, str]] = ..., lp_backend: _Optional[str] = ..., threads: _Optional[int] = ..., seed: _Optional[int] = ..., deadline_unix_nanos: _Optional[int] = ..., effort: _Optional[int] = ..., bound: _Optional[str] = ..., incumbent: _Optional[_Union[Plan, _Mapping]] = ...) -> None: ...

class Target(_message.Message):
    __slots__ = ["additive", "ratio"]
    ADDITIVE_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    additive: str
    ratio: str
    def __init__(self, ratio: _Optional[str] = ..., additive: _Optional[str] = ...) -> None: ...

class TurnReply(_message.Message):
    __slots__ = ["breaks_ties", "error", "share"]
    BREAKS_TIES_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    SHARE_FIELD_NUMBER: _ClassVar[int]
    breaks_ties: bool
    error: Error
    share: float
    def __init__(self, share: _Optional[float] = ..., breaks_ties: bool = ..., error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class TurnRequest(_message.Message):
    __slots__ = ["algorithm", "effort", "instance", "time_nanos"]
    ALGORITHM_FIELD_NUMBER: _ClassVar[int]
    EFFORT_FIELD_NUMBER: _ClassVar[int]
    INSTANCE_FIELD_NUMBER: _ClassVar[int]
    TIME_NANOS_FIELD_NUMBER: _ClassVar[int]
    algorithm: str
    effort: int
    instance: Instance
    time_nanos: int
    def __init__(self, algorithm: _Optional[str] = ..., instance: _Optional[_Union[Instance, _Mapping]] = ..., time_nanos: _Optional[int] = ..., effort: _Optional[int] = ...) -> None: ...

class Update(_message.Message):
    __slots__ = ["baseline", "bound", "checks", "details", "guarantee", "plan", "target"]
    class DetailsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    BASELINE_FIELD_NUMBER: _ClassVar[int]
    BOUND_FIELD_NUMBER: _ClassVar[int]
    CHECKS_FIELD_NUMBER: _ClassVar[int]
    DETAILS_FIELD_NUMBER: _ClassVar[int]
    GUARANTEE_FIELD_NUMBER: _ClassVar[int]
    PLAN_FIELD_NUMBER: _ClassVar[int]
    TARGET_FIELD_NUMBER: _ClassVar[int]
    baseline: Baseline
    bound: str
    checks: _containers.RepeatedCompositeFieldContainer[Check]
    details: _containers.ScalarMap[str, str]
    guarantee: Guarantee
    plan: Plan
    target: Target
    def __init__(self, plan: _Optional[_Union[Plan, _Mapping]] = ..., checks: _Optional[_Iterable[_Union[Check, _Mapping]]] = ..., guarantee: _Optional[_Union[Guarantee, _Mapping]] = ..., bound: _Optional[str] = ..., details: _Optional[_Mapping[str, str]] = ..., target: _Optional[_Union[Target, _Mapping]] = ..., baseline: _Optional[_Union[Baseline, _Mapping]] = ...) -> None: ...
